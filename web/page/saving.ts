// The ways out: a link, print, and files.
import { demand } from "./ask.ts";
import { byId, make } from "./dom.ts";
import { toFragment } from "./link.ts";
import { copy, onClick, warn } from "./notice.ts";
import { goodAnalysis, store, type Good } from "./store.ts";
import { asTyped } from "./variations.ts";

let hasPlaylist = false;
store.on("answer", ({ tunes }) => (hasPlaylist = tunes.length > 1));

function download({ analysis }: Good, extension: string, type: string, content: string): void {
  const stem = analysis.title.replace(/[^\p{L}\p{M}\p{N}'#-]+/gu, " ").trim().slice(0, 80) || "chart";
  const href = URL.createObjectURL(new Blob([content], { type }));
  make("a", { href, download: `${stem}.${extension}` }).click();
  setTimeout(() => {
    URL.revokeObjectURL(href);
  }, 60_000);
}

onClick("copy-link", async () => {
  // Of a file or a playlist, only the one tune goes along.
  const chart = store.chart.file || hasPlaylist ? await asTyped(goodAnalysis()) : store.chart;
  await copy(new URL(`#${toFragment(chart)}`, location.href).href, "Link copied. It holds the chart and its pins.");
});
onClick("print", () => {
  print();
});
onClick("save-svg", async () => {
  const good = goodAnalysis();
  download(good, "svg", "image/svg+xml", await demand("write", good.chart, { format: "svg", view: good.view }));
});
onClick("save-musicxml", async () => {
  const good = goodAnalysis();
  const type = "application/vnd.recordare.musicxml+xml";
  download(good, "musicxml", type, await demand("write", good.chart, { format: "musicxml" }));
});
// iReal Pro imports a page that holds a link.
onClick("save-ireal", async () => {
  const good = goodAnalysis();
  const { line, warning } = await demand("ireal", good.chart, {});
  const link = make("a", { href: line.trim() }, good.analysis.title);
  download(good, "html", "text/html", `<!DOCTYPE html>\n<meta charset="utf-8">\n${link.outerHTML}\n`);
  if (warning) warn(`${warning}.`);
});
onClick("copy-ireal", async () => {
  const { line, warning } = await demand("ireal", goodAnalysis().chart, {});
  await copy(line.trim(), `The iReal Pro link is copied. ${warning && `${warning}.`}`);
});

const menu = byId("save", HTMLDetailsElement);
function closeMenu(): void {
  if (menu.contains(document.activeElement)) menu.querySelector("summary")?.focus();
  menu.open = false;
}
addEventListener("click", (event) => {
  if (menu.open && !(event.target instanceof Element && event.target.closest("#save summary"))) closeMenu();
});
menu.addEventListener("keydown", (event) => {
  if (event.key === "Escape") closeMenu();
});
