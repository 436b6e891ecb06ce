// Runs the engine for the page, away from its thread. Each question is whole, so this can be restarted freely.
import { Engine, isRefusal, refusal } from "../module/engine.ts";
import type { Entry, Question, Source } from "../page/protocol.ts";

const loading = Engine.load(new URL("jazzccg.wasm", import.meta.url));
let open: { source: Source; tunes: Entry[] } | undefined;

/** A file is copied on its way here, so it is known by its number. */
const isSame = (a: Source, b: Source): boolean =>
  a.name === b.name && (a.file ? a.file.number === b.file?.number : !b.file && a.text === b.text);

async function tunesOf(engine: Engine, source: Source): Promise<Entry[]> {
  if (open && isSame(open.source, source)) return open.tunes;
  open = undefined;
  const input = source.file ? new Uint8Array(await source.file.content.arrayBuffer()) : source.text;
  const tunes = engine.call("open", { name: source.name }, input);
  if (isRefusal(tunes)) return [tunes];
  open = { source, tunes: tunes as Entry[] };
  return open.tunes;
}

async function answerTo({ command, chart, options }: Question): Promise<unknown> {
  try {
    const engine = await loading;
    const tunes = await tunesOf(engine, chart);
    if (command === "open") return tunes;
    const { transpose, variation, pins } = chart;
    const tune = Math.min(chart.tune, tunes.length - 1);
    const answer = isRefusal(tunes[tune])
      ? tunes[tune]
      : engine.call(command, { tune, transpose, pins, ...variation, ...options });
    return command === "show" ? { tunes, tune, shown: answer } : answer;
  } catch (error) {
    open = undefined;
    return refusal(error instanceof Error ? error.message : String(error));
  }
}

// The answers go back in the order of the questions. The first message says that loading has ended.
let queue = loading
  .catch(() => undefined)
  .then(() => {
    postMessage(null);
  });
addEventListener("message", (event: MessageEvent<Question>) => {
  queue = queue.then(async () => {
    postMessage(await answerTo(event.data));
  });
});
