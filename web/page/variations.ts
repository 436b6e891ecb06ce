// Transposing, reharmonising and simplifying. None of them touches the user's text until it is kept.
import { demand } from "./ask.ts";
import { byId, counted, make, part, setText } from "./dom.ts";
import { onClick } from "./notice.ts";
import { keyPins, pinsAsShown } from "./pins.ts";
import type { Chart, Variation } from "./protocol.ts";
import { blank, goodAnalysis, store, type Good } from "./store.ts";

const amount = byId("amount", HTMLInputElement);

/** What is shown, as a chart that needs no file, transposition or variation. */
export async function asTyped(good: Good): Promise<Chart> {
  return { ...blank, text: await demand("write", good.chart, { format: "text" }), pins: await pinsAsShown(good) };
}

/** Other chords have other readings, so only the pins of keys stay. */
function vary(variation: Variation["variation"] | null, seed = 0): void {
  store.select(null);
  store.change({ variation: variation && { variation, seed, amount: amount.valueAsNumber }, pins: keyPins() });
}

for (const kind of ["reharmonize", "simplify"] as const) {
  onClick(kind, () => {
    vary(store.chart.variation?.variation === kind ? null : kind);
  });
}
onClick("another", () => {
  vary("reharmonize", (store.chart.variation?.seed ?? 0) + 1);
});
amount.addEventListener("change", () => {
  vary("reharmonize", store.chart.variation?.seed);
});
for (const [id, step] of Object.entries({ lower: -1, raise: 1 })) {
  onClick(id, () => {
    store.change({ transpose: (store.chart.transpose + step) % 12 });
  });
}
for (const id of ["keep", "rewrite"]) {
  onClick(id, async () => {
    store.change(await asTyped(goodAnalysis()));
    part("view").focus({ preventScroll: true });
  });
}

store.on("change", () => {
  const { transpose, variation } = store.chart;
  setText(part("shift"), `${transpose > 0 ? "+" : transpose < 0 ? "−" : ""}${String(Math.abs(transpose))}`);
  for (const kind of ["reharmonize", "simplify"]) part(kind).ariaPressed = String(variation?.variation === kind);
  if (variation) amount.valueAsNumber = variation.amount;
});

store.on("show", ({ chart, changes, measures }) => {
  const kind = chart.variation?.variation;
  part("rewrite").hidden = chart.transpose === 0 && !/^\s*ireal/.test(chart.text);
  part("variation").hidden = !kind;
  part("boldness").hidden = part("another").hidden = kind !== "reharmonize";
  part("keep").hidden = part("changes-box").hidden = changes.length === 0;
  const none = kind === "simplify" ? "There is nothing to simplify" : "No other chords were found";
  setText(part("change-count"), changes.length > 0 ? counted(changes.length, "change") : none);
  part("changes").replaceChildren(
    ...changes.map(({ bar, why }) => make("li", {}, make("b", {}, `Bar ${String(measures[bar - 1])}`), " ", why)),
  );
});
