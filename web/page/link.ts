// A chart as the fragment of a link. The browser's storage keeps it in the same form.
import type { Chart } from "./protocol.ts";
import { blank } from "./store.ts";

const mostPins = 200;

export function toFragment({ text, name, tune, transpose, variation, pins }: Chart): string {
  const fields = new URLSearchParams({ chart: text });
  for (const [field, value] of Object.entries({ name, tune, transpose, ...variation })) {
    if (value) fields.set(field, String(value));
  }
  for (const pin of pins) fields.append("pin", pin);
  return fields.toString();
}

/** Anyone may have written the fragment, so each field is brought into its range. */
export function fromFragment(fragment: string): Chart | undefined {
  const fields = new URLSearchParams(fragment);
  const text = fields.get("chart");
  if (text === null) return undefined;
  const number = (field: string, least: number, most: number): number =>
    Math.min(most, Math.max(least, Number(fields.get(field)) || 0));
  const variation = fields.get("variation");
  return {
    ...blank,
    text: text.replace(/\r\n?/g, "\n"),
    name: fields.get("name") ?? "",
    tune: Math.trunc(number("tune", 0, Infinity)),
    transpose: Math.trunc(number("transpose", -11, 11)),
    variation:
      variation === "reharmonize" || variation === "simplify"
        ? { variation, amount: number("amount", 0, 1), seed: Math.trunc(number("seed", 0, 2 ** 31)) }
        : null,
    pins: [...new Set(fields.getAll("pin"))].slice(0, mostPins),
  };
}
