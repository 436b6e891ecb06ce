// Where the first chart comes from, and how the chart outlives a reload.
import { fitsEditor } from "./editor.ts";
import { examples } from "./examples.ts";
import { fromFragment, toFragment } from "./link.ts";
import { warn } from "./notice.ts";
import { blank, store } from "./store.ts";

const key = "jazzccg chart";

/** The tab's own storage comes first, so that two tabs keep two charts. A browser may refuse either. */
const storages = (["sessionStorage", "localStorage"] as const).flatMap((name) => {
  try {
    return [window[name]];
  } catch {
    return [];
  }
});

/** The chart of the link that was opened. Until it is changed, the stored one is left alone. */
let linked: typeof store.chart | undefined;

function save(): void {
  const { chart, good } = store;
  if (chart === linked || (chart.file && good?.chart !== chart)) return;
  if (location.hash) history.replaceState(null, "", location.pathname + location.search);
  const fragment = toFragment(chart.file && good ? { ...chart, text: good.text, name: "", tune: 0 } : chart);
  try {
    for (const storage of storages) storage.setItem(key, fragment);
  } catch {
    warn("This browser has no room to keep the chart, so a reload will lose it.");
  }
}

function followLink(): void {
  const chart = fromFragment(location.hash.slice(1));
  if (!chart) return;
  if (!fitsEditor(chart.text)) {
    warn("The chart in this link is too long for the page.");
    return;
  }
  store.change(chart);
  linked = store.chart;
}

export function startSession(): void {
  const saved = storages.map((storage) => fromFragment(storage.getItem(key) ?? "")).find(Boolean);
  store.set(saved?.text.trim() ? saved : { ...blank, text: examples[0].text });
  followLink();
  addEventListener("hashchange", followLink);
  // The wait lets `followLink` claim its change first.
  store.on("change", () => {
    queueMicrotask(save);
  });
  store.on("show", ({ chart }) => {
    if (chart.file) save();
  });
}
