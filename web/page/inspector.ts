// The card of the chosen chord: its sentence, its scale, its other readings and its key.
import { demand } from "./ask.ts";
import { byId, make, part, setText } from "./dom.ts";
import { onClick, reporting } from "./notice.ts";
import { pinKey, pinReading, unpin } from "./pins.ts";
import type { Explanation } from "./protocol.ts";
import { goodAnalysis, store, type Good } from "./store.ts";
import { focusChord, revealChord } from "./views.ts";

const card = part("inspector");
const [firstBar, lastBar, tonic, mode] = ["first-bar", "last-bar", "tonic", "mode"].map((id) =>
  byId(id, HTMLSelectElement),
);

function percent(probability: number): string {
  return probability < 0.01 ? "<1%" : probability > 0.99 ? ">99%" : `${(100 * probability).toFixed()}%`;
}

function choiceItem({ pin, role, heard, schema, probability }: Explanation["choices"][number]): HTMLElement {
  const isPinned = store.chart.pins.includes(pin);
  const button = make(
    "button",
    { type: "button", value: pin, ariaPressed: String(isPinned) },
    make("span", { className: "role" }, role),
    make("span", { className: "chance" }, isPinned ? "pinned" : percent(probability)),
    make("small", {}, `${heard} · ${schema}`),
  );
  button.addEventListener("click", () => {
    (isPinned ? unpin : pinReading)(pin);
  });
  return make("li", {}, button);
}

function fillCard({ symbol, heard, sentence, scale, notes, choices }: Explanation): void {
  setText(part("symbol"), symbol);
  setText(part("heard"), heard);
  setText(part("sentence"), sentence || (heard ? "" : "No chord sounds here."));
  part("scale").hidden = !scale;
  setText(part("scale-name"), scale);
  part("scale-notes").replaceChildren(...notes.map((note) => make("li", {}, note)));

  const list = part("choices");
  const focused = list.querySelector<HTMLButtonElement>(":focus")?.value;
  list.replaceChildren(...choices.map(choiceItem));
  part("readings").hidden = choices.length === 0;
  if (focused) ([...list.querySelectorAll("button")].find(({ value }) => value === focused) ?? card).focus();
}

/** The form starts from the chord's bar and key. */
function fillKeyForm({ measures, analysis }: Good, chord: number, isNewChord: boolean): void {
  const { bar, key } = analysis.chords[chord];
  for (const list of [firstBar, lastBar]) {
    const index = isNewChord ? bar - 1 : Math.min(list.selectedIndex, measures.length - 1);
    list.replaceChildren(...measures.map((measure) => new Option(String(measure))));
    list.selectedIndex = index;
  }
  if (!isNewChord) return;
  [tonic.value, mode.value = "major"] = key.split(" ");
  tonic.selectedIndex = Math.max(0, tonic.selectedIndex);
}

let isExplaining = false;

/** Like the analysis, this skips what the user has already moved on from. */
async function explain(): Promise<void> {
  const { good, selected } = store;
  if (isExplaining || !good || selected === null) return;
  isExplaining = true;
  const explanation = await demand("explain", good.chart, { chord: selected }).finally(() => (isExplaining = false));
  if (good !== store.good || selected !== store.selected) return explain();
  fillCard(explanation);
  card.ariaBusy = "false";
  if (part("view").contains(document.activeElement)) revealChord(selected);
}

function update(isNewChord: boolean): void {
  const { good, selected } = store;
  card.hidden = selected === null;
  // With `:has()` in its place, each keystroke would style the whole page again.
  document.documentElement.classList.toggle("inspecting", selected !== null);
  if (!good || selected === null) return;
  card.ariaBusy = "true";
  if (isNewChord) card.scrollTop = 0;
  fillKeyForm(good, selected, isNewChord);
  reporting(explain)();
}

function close(): void {
  const { selected } = store;
  if (card.contains(document.activeElement)) focusChord(selected);
  store.select(null);
}

firstBar.addEventListener("change", () => {
  lastBar.selectedIndex = Math.max(firstBar.selectedIndex, lastBar.selectedIndex);
});
lastBar.addEventListener("change", () => {
  firstBar.selectedIndex = Math.min(firstBar.selectedIndex, lastBar.selectedIndex);
});
onClick("pin-key", () =>
  pinKey(goodAnalysis(), firstBar.selectedIndex + 1, lastBar.selectedIndex + 1, `${tonic.value} ${mode.value}`),
);
onClick("close", close);
addEventListener("keydown", (event) => {
  if (event.key === "Escape") close();
});

store.on("select", () => {
  update(true);
});
store.on("show", () => {
  update(false);
});
