// The renderer's drawings: their tabs, their marks, and choosing a chord in them.
import morphdom from "morphdom";

import { counted, make, part, setText } from "./dom.ts";
import { pinnedChords } from "./pins.ts";
import type { View } from "./protocol.ts";
import { store, type Good } from "./store.ts";

const panel = part("view");
const tabs = [...part("tabs").querySelectorAll("button")];
let sounding: number | null = null;

const drawn = (selector: string, box = panel): SVGElement[] => [...box.querySelectorAll<SVGElement>(selector)];
const chordsOf = (element: SVGElement): number[] => (element.dataset.chords ?? "").split(" ").map(Number);
const chordAt = (event: Event): SVGElement | null =>
  event.target instanceof Element ? event.target.closest<SVGElement>("[data-chords]") : null;
const isVisible = (element: Element): boolean => element.getBoundingClientRect().width > 0;

/** The chart is drawn twice, and the width of the window hides one. */
const visibleChord = (chord: number | null): SVGElement | undefined =>
  drawn(`svg [data-chords~="${String(chord)}"]:not(.tie)`).find(isVisible);

function mark(name: string, chord: number | null, box = panel): void {
  for (const element of drawn(`.${name}`, box)) element.classList.remove(name);
  for (const element of drawn(`[data-chords~="${String(chord)}"]`, box)) element.classList.add(name);
}

/** A chart is one stop for the Tab key, and the arrow keys move within it. */
function markSelection(box = panel): void {
  mark("marked", store.selected, box);
  for (const element of drawn(".chart .chord", box))
    element.tabIndex = chordsOf(element)[0] === (store.selected ?? 0) ? 0 : -1;
}

export function markSounding(chord: number | null): void {
  if (chord === sounding) return;
  // The page follows the mark only for a reader who has it in sight.
  const { top = NaN, bottom = NaN } = visibleChord(sounding)?.getBoundingClientRect() ?? {};
  sounding = chord;
  mark("sounding", chord);
  if (top >= 0 && bottom <= innerHeight && store.view === "chart") revealChord(chord);
}

export function revealChord(chord: number | null): void {
  visibleChord(chord)?.scrollIntoView({ block: "nearest" });
}

export function focusChord(chord: number | null): void {
  const element = visibleChord(chord);
  (element?.hasAttribute("tabindex") ? element : panel).focus({ preventScroll: true });
}

function labelChords(good: Good, box: HTMLElement): void {
  const pinned = pinnedChords(good);
  for (const element of drawn(".chart .chord", box)) {
    const [index] = chordsOf(element);
    const { bar, symbol, numeral, key, onset } = good.analysis.chords[index];
    const isChanged = good.changes.some((change) => onset >= change.onset && onset < change.onset + change.duration);
    element.classList.toggle("pinned", pinned.has(index));
    element.classList.toggle("changed", isChanged);
    element.setAttribute("role", "button");
    const name = element.insertBefore(document.createElementNS(element.namespaceURI, "title"), element.firstChild);
    name.textContent = [
      `Bar ${String(good.measures[bar - 1])}`,
      symbol,
      numeral && `${numeral} in ${key}`,
      ...["doubtful", "pinned", "changed"].filter((state) => element.classList.contains(state)),
    ]
      .filter(Boolean)
      .join(", ");
  }
}

function draw(good: Good): void {
  const { title, composer, bars, timed, capo } = good.analysis;
  setText(part("title"), title || "Untitled");
  const facts = [composer, good.key, timed && counted(bars, "bar"), capo && `capo ${String(capo)}`];
  setText(part("byline"), facts.filter(Boolean).join(" · "));
  document.title = `${title || "Untitled"} · jazzccg`;

  const hadFocus = panel.contains(document.activeElement);
  const wereOpen = [...panel.querySelectorAll("details")].map((details) => details.open);
  const fresh = make("div", { innerHTML: good.html });
  if (!good.html) fresh.append(make("p", { className: "guide" }, "This chart has nothing to show in this view."));
  fresh.querySelectorAll("details").forEach((details, index) => (details.open = wereOpen[index]));
  labelChords(good, fresh);
  markSelection(fresh);
  mark("sounding", sounding, fresh);
  // Styling and laying out the drawings takes longer than the analysis, so those that are unchanged stay.
  morphdom(panel, fresh, { childrenOnly: true, onBeforeElUpdated: (old, next) => !old.isEqualNode(next) });
  // What can scroll must be in reach of the keyboard.
  for (const box of panel.querySelectorAll<HTMLElement>(".scroll")) {
    if (good.view === "chart" || box.scrollWidth > box.clientWidth) box.tabIndex = 0;
  }
  if (hadFocus) focusChord(store.selected);
}

/** The nearest chord of the next line that has one, above or below. */
function chordAcross(chords: SVGElement[], from: SVGElement, isDown: boolean): SVGElement | undefined {
  const onward = isDown ? chords.slice(chords.indexOf(from)) : chords.slice(0, chords.indexOf(from)).reverse();
  const line = onward.find((chord) => chord.parentNode !== from.parentNode)?.parentNode;
  const distance = (chord: Element): number => Math.abs(chord.getBoundingClientRect().x - from.getBoundingClientRect().x);
  return onward.filter((chord) => chord.parentNode === line).sort((a, b) => distance(a) - distance(b))[0];
}

panel.addEventListener("click", (event) => {
  const chord = chordAt(event);
  if (chord) store.select(chordsOf(chord)[0]);
});
panel.addEventListener("keydown", (event) => {
  const from = chordAt(event);
  if (!from || event.altKey || event.ctrlKey || event.metaKey) return;
  const chords = [...(from.closest(".chart")?.querySelectorAll<SVGElement>(".chord") ?? [])];
  const moves: Partial<Record<string, () => SVGElement | undefined>> = {
    ArrowRight: () => chords[chords.indexOf(from) + 1],
    ArrowLeft: () => chords[chords.indexOf(from) - 1],
    ArrowDown: () => chordAcross(chords, from, true),
    ArrowUp: () => chordAcross(chords, from, false),
    Home: () => chords[0],
    End: () => chords.at(-1),
    Enter: () => from,
    " ": () => from,
  };
  const to = moves[event.key]?.();
  if (!to) return;
  event.preventDefault();
  to.focus();
  store.select(chordsOf(to)[0]);
  if (to === from) part("inspector").focus();
});

function chooseTab(chosen: HTMLButtonElement): void {
  for (const tab of tabs) {
    tab.ariaSelected = String(tab === chosen);
    tab.tabIndex = tab === chosen ? 0 : -1;
  }
  panel.setAttribute("aria-labelledby", chosen.id);
  store.setView(chosen.value as View);
}

tabs.forEach((tab, index) => {
  tab.addEventListener("click", () => {
    chooseTab(tab);
  });
  tab.addEventListener("keydown", (event) => {
    const to = { ArrowRight: index + 1, ArrowLeft: index - 1, Home: 0, End: -1 }[event.key];
    const next = to === undefined ? undefined : tabs.at(to % tabs.length);
    if (!next) return;
    event.preventDefault();
    next.focus();
    chooseTab(next);
  });
});

store.on("show", draw);
store.on("select", markSelection);
