// Adding, listing and removing pins. A pin is the text that the program's --pin takes.
import { demand } from "./ask.ts";
import { make, part, sentence } from "./dom.ts";
import { store, type Good } from "./store.ts";

interface Pin {
  first: number;
  last: number;
  /** Counts the chords that start in the bar, from 1. It is 0 in a pin of a key. */
  chord: number;
  value: string;
}

function readPin(text: string): Pin {
  const [, first = "0", last = first, chord = "0", value = ""] = /^(\d+)(?:-(\d+)|\.(\d+))?=(.*)$/.exec(text) ?? [];
  return { first: Number(first), last: Number(last), chord: Number(chord), value };
}

const keyPin = (first: number, last: number, key: string): string[] =>
  first <= last ? [`${String(first)}-${String(last)}=${key}`] : [];

export const keyPins = (): string[] => store.chart.pins.filter((text) => readPin(text).chord === 0);

export function unpin(pin: string): void {
  store.change({ pins: store.chart.pins.filter((other) => other !== pin) });
}

/** It takes the place of another reading of the same chord. */
export function pinReading(pin: string): void {
  const place = pin.slice(0, pin.indexOf("=") + 1);
  store.change({ pins: [pin, ...store.chart.pins.filter((other) => !other.startsWith(place))] });
}

/** `key` is as the user sees it. Earlier keys keep the bars that this one leaves. */
export async function pinKey(good: Good, first: number, last: number, key: string): Promise<void> {
  const [shown] = keyPin(first, last, key);
  const pin = await demand("transposePin", good.chart, { pin: shown, semitones: -good.chart.transpose });
  const others = store.chart.pins.flatMap((text) => {
    const other = readPin(text);
    if (other.chord > 0 || other.last < first || other.first > last) return [text];
    return [...keyPin(other.first, first - 1, other.value), ...keyPin(last + 1, other.last, other.value)];
  });
  store.change({ pins: [pin, ...others] });
}

/** The pins that hold, for a text that has been transposed for good. */
export const pinsAsShown = ({ chart, pins }: Good): Promise<string[]> =>
  Promise.all(
    pins
      .filter(({ refusal }) => !refusal)
      .map(({ pin }) => demand("transposePin", chart, { pin, semitones: chart.transpose })),
  );

export function pinnedChords({ pins, analysis: { chords } }: Good): Set<number> {
  const pinned = new Set<number>();
  for (const { first, last, chord } of pins.filter(({ refusal }) => !refusal).map(({ pin }) => readPin(pin))) {
    const inBars = [...chords.keys()].filter((index) => chords[index].bar >= first && chords[index].bar <= last);
    for (const index of chord > 0 ? inBars.slice(chord - 1, chord) : inBars) pinned.add(index);
  }
  return pinned;
}

function placeOf(text: string, { measures }: Good): string {
  const { first, last, chord } = readPin(text);
  const number = (bar: number): string => String(measures[bar - 1] ?? bar);
  if (first === 0) return "Pin";
  if (chord > 0) return `Bar ${number(first)}, chord ${String(chord)}`;
  return first === last ? `Bar ${number(first)}` : `Bars ${number(first)}–${number(last)}`;
}

store.on("show", (good) => {
  const inOrder = [...good.pins].sort((a, b) => readPin(a.pin).first - readPin(b.pin).first);
  const items = inOrder.map(({ pin, value, refusal }) => {
    const words = `${placeOf(pin, good)}: ${value}`;
    const remove = make("button", { type: "button", ariaLabel: `Unpin ${words}`, title: "Unpin" }, "×");
    remove.addEventListener("click", () => {
      unpin(pin);
      part("view").focus({ preventScroll: true });
    });
    const why = refusal ? [make("small", {}, `Set aside. ${sentence(refusal)}`)] : [];
    return make("li", { className: refusal ? "refused" : "" }, make("span", {}, words, ...why), remove);
  });
  part("pins").replaceChildren(...items);
  part("pinned").hidden = items.length === 0;
});
