// The searchable list of a file that holds several tunes.
import { isRefusal } from "../module/engine.ts";
import { byId, counted, part, setText } from "./dom.ts";
import type { Entry } from "./protocol.ts";
import { store } from "./store.ts";

const search = byId("search", HTMLInputElement);
const list = byId("tunes", HTMLSelectElement);
let names: string[] = [];
let chosen = 0;

const folded = (text: string): string => text.normalize("NFD").replace(/[\p{M}'’]/gu, "").toLowerCase();

function nameOf(entry: Entry, index: number): string {
  if (isRefusal(entry)) return `${entry.fault.tune || `Tune ${String(index + 1)}`} (cannot be read)`;
  return [entry.title || "Untitled", entry.composer].filter(Boolean).join(" · ");
}

function filter(): void {
  const words = folded(search.value).split(/\s+/);
  const options = names.flatMap((name, index) => {
    const text = folded(name);
    return words.every((word) => text.includes(word)) ? [new Option(name, String(index))] : [];
  });
  list.replaceChildren(...options);
  list.value = String(chosen);
  const all = counted(names.length, "tune");
  setText(part("tune-count"), search.value ? `${String(options.length)} of ${all}` : all);
}

function choose(): void {
  if (list.value !== "") store.change({ tune: Number(list.value), transpose: 0, variation: null, pins: [] });
}

search.addEventListener("input", filter);
search.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" && event.key !== "ArrowDown") return;
  event.preventDefault();
  list.selectedIndex = 0;
  choose();
  if (event.key === "ArrowDown") list.focus();
});
list.addEventListener("change", choose);

store.on("answer", ({ tunes, tune }) => {
  part("playlist").hidden = tunes.length < 2;
  const latest = tunes.length < 2 ? [] : tunes.map(nameOf);
  chosen = tune;
  if (latest.join("\n") !== names.join("\n")) {
    names = latest;
    search.value = "";
    filter();
  }
  list.value = String(chosen);
});
