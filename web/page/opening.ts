// The ways in: examples, files, drops and pastes.
import { isRefusal, type Fault } from "../module/engine.ts";
import { ask, demand } from "./ask.ts";
import { byId, part, sentence } from "./dom.ts";
import { editor, fitsEditor, mostCharacters } from "./editor.ts";
import { examples } from "./examples.ts";
import { dismiss, hold, onClick, reporting, warn } from "./notice.ts";
import { blank, store } from "./store.ts";

const mostMebibytes = 64;
let filesOpened = 0;

/** A file that someone typed goes into the editor as it is. Any other is left to the engine's readers. */
async function typedText(content: Blob): Promise<string | undefined> {
  if (content.size > mostCharacters) return undefined;
  const text = (await content.text()).replace(/\r\n?/g, "\n");
  return /^\s*(<|\{\s*"|\[\s*\{|$)|\uFFFD|[^\P{Cc}\t\n]/u.test(text) || !fitsEditor(text) ? undefined : text;
}

function refuse(name: string, { cause, line }: Pick<Fault, "cause" | "line">): void {
  warn(`${name || "The pasted text"} was not opened. ${line > 0 ? `Line ${String(line)}: ` : ""}${sentence(cause)}`);
}

/** The chart stays as it is unless the file holds a tune that can be shown. */
async function open(content: Blob, name: string): Promise<void> {
  const number = ++filesOpened;
  if (content.size > mostMebibytes * 2 ** 20) {
    refuse(name, { cause: `it is too large: this page reads up to ${String(mostMebibytes)} MiB`, line: 0 });
    return;
  }
  const text = await typedText(content);
  if (text !== undefined) {
    dismiss();
    store.change({ ...blank, text, name });
    return;
  }
  hold(`Reading ${name || "the pasted text"}…`);
  // A copy, since the browser refuses to read a file again once it has changed on disk.
  const chart = { ...blank, name, file: { content: new Blob([await content.arrayBuffer()]), number } };
  const tunes = await demand("open", chart, {});
  chart.tune = Math.max(0, tunes.findIndex((entry) => !isRefusal(entry)));
  const answer = await ask("show", chart, { view: "chart" });
  if (number !== filesOpened) return;
  const shown = isRefusal(answer) ? answer : answer.shown;
  if (isRefusal(shown) && tunes.filter((entry) => !isRefusal(entry)).length < 2) {
    refuse(name, shown.fault);
    return;
  }
  dismiss();
  store.change(chart);
}

const openFirst = reporting(async (files: FileList | null | undefined) => {
  const [file, ...others] = files ? [...files] : [];
  if (!files?.length) return;
  await open(file, file.name);
  if (others.length > 0 && store.chart.name === file.name) warn(`One file opens at a time: this is ${file.name}.`);
});

const picker = byId("file", HTMLInputElement);
onClick("open", () => {
  picker.click();
});
picker.addEventListener("change", () => {
  openFirst(picker.files);
  picker.value = "";
});

const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes("Files") ?? false;
addEventListener("dragover", (event) => {
  if (!hasFiles(event)) return;
  event.preventDefault();
  part("drop").hidden = false;
});
part("drop").addEventListener("dragleave", () => (part("drop").hidden = true));
addEventListener("drop", (event) => {
  if (!hasFiles(event)) return;
  event.preventDefault();
  part("drop").hidden = true;
  openFirst(event.dataTransfer?.files);
});

editor.addEventListener("paste", (event) => {
  const text = event.clipboardData?.getData("text/plain") ?? "";
  // A link is a whole chart, wherever the cursor is.
  if (fitsEditor(text) && !/^\s*ireal(b|book):\/\//.test(text)) return;
  event.preventDefault();
  reporting(open)(new Blob([text]), "");
});

const menu = byId("examples", HTMLSelectElement);
menu.append(...examples.map(({ name }) => new Option(name)));
menu.addEventListener("change", () => {
  dismiss();
  store.change({ ...blank, text: examples[menu.selectedIndex - 1].text });
  menu.selectedIndex = 0;
});
