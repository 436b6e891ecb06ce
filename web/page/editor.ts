// The text area. A copy of its lines lies behind it, and gives it its height, its line numbers and its marks.
import type { Fault } from "../module/engine.ts";
import { byId, make, part, sentence, setText } from "./dom.ts";
import { onClick } from "./notice.ts";
import { blank, store } from "./store.ts";

export const editor = byId("text", HTMLTextAreaElement);
const [lines, faultWords, goToFault] = [part("lines"), part("fault-words"), part("go-to-fault")];

/** A half-typed chord is no fault yet. */
const graceInMilliseconds = 400;
let grace: ReturnType<typeof setTimeout> | undefined;
let faultOffset = 0;
let replacesAll = false;

export const mostCharacters = 100_000;
export const fitsEditor = (text: string): boolean => text.length <= mostCharacters && text.split("\n").length <= 3000;
export const isAllSelected = (): boolean => editor.selectionEnd - editor.selectionStart === editor.value.length;

function copyLines(): void {
  const texts = editor.value.split("\n");
  while (lines.children.length > texts.length) lines.lastElementChild?.remove();
  texts.forEach((text, index) => {
    setText((lines.children.item(index) ?? lines.appendChild(make("div"))) as HTMLElement, text);
  });
}

function setValue(text: string): void {
  if (editor.value !== text) editor.value = text;
  copyLines();
}

function markLine({ line, column }: Fault): void {
  const row = lines.children.item(line - 1);
  if (!row) return;
  const letters = Array.from(row.textContent);
  const before = letters.slice(0, Math.max(0, column - 1)).join("");
  const rest = row.textContent.slice(before.length);
  const word = column > 0 ? (/^[^\s|]*/.exec(rest)?.[0] ?? "") : "";
  row.className = "faulty";
  row.replaceChildren(before, make("mark", {}, word), rest.slice(word.length));
  faultOffset = editor.value.split("\n", line - 1).reduce((sum, text) => sum + text.length + 1, before.length);
}

function showFault(fault: Fault | null): void {
  for (const row of lines.querySelectorAll(".faulty")) {
    row.className = "";
    row.replaceChildren(row.textContent);
  }
  const hasLine = fault !== null && fault.line > 0 && !store.chart.file;
  if (hasLine) markLine(fault);
  editor.ariaInvalid = String(fault !== null);
  part("fault").classList.toggle("shown", fault !== null);
  part("stale").hidden = fault === null || !store.good;
  goToFault.hidden = !hasLine;
  setText(goToFault, hasLine ? `Line ${String(fault.line)}` : "");
  setText(faultWords, fault ? sentence(fault.cause) : "");
}

editor.addEventListener("beforeinput", (event) => {
  replacesAll = editor.value !== "" && isAllSelected() && !event.inputType.startsWith("history");
});
editor.addEventListener("input", () => {
  const text = editor.value;
  if (replacesAll) store.change({ ...blank, text });
  else if (store.chart.file) store.change({ text, file: null, name: "", tune: 0 });
  else store.set({ text });
  replacesAll = false;
});
onClick("go-to-fault", () => {
  editor.focus();
  editor.setSelectionRange(faultOffset, faultOffset);
  lines.querySelector(".faulty")?.scrollIntoView({ block: "nearest" });
});

store.on("change", () => {
  clearTimeout(grace);
  if (!store.chart.file) setValue(store.chart.text);
});
store.on("show", ({ chart, text, analysis }) => {
  if (chart.file && chart === store.chart) setValue(text);
  part("warnings").replaceChildren(...(analysis.warnings ?? []).map((cause) => make("li", {}, sentence(cause))));
});
store.on("answer", ({ fault }) => {
  const { file, name, text } = store.chart;
  setText(part("source"), file ? `from ${name || "the pasted text"}` : "");
  clearTimeout(grace);
  const isEmpty = !file && text.trim() === "";
  if (fault && !isEmpty) grace = setTimeout(showFault, document.activeElement === editor ? graceInMilliseconds : 0, fault);
  else showFault(null);
});
