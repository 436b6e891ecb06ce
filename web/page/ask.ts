// The page's side of the worker.
import { isRefusal, refusal, type Refusal } from "../module/engine.ts";
import type { Chart, Commands, Question } from "./protocol.ts";

const patienceInSeconds = 20;

/** The first is with the worker. */
const waiting: { question: Question; answer: (value: unknown) => void }[] = [];
let watchdog: ReturnType<typeof setTimeout> | undefined;
let worker: Worker | undefined;
let isLoaded = false;

function send(): void {
  if (waiting.length === 0) return;
  worker ??= startWorker();
  if (!isLoaded) return;
  worker.postMessage(waiting[0].question);
  watchdog = setTimeout(() => {
    giveUp(`this took more than ${String(patienceInSeconds)} seconds, so it was stopped`);
  }, 1000 * patienceInSeconds);
}

function settle(value: unknown): void {
  clearTimeout(watchdog);
  waiting.shift()?.answer(value);
  send();
}

function giveUp(cause: string): void {
  worker?.terminate();
  worker = undefined;
  settle(refusal(cause));
}

function startWorker(): Worker {
  isLoaded = false;
  const started = new Worker("analyst.js", { type: "module" });
  started.addEventListener("message", (event) => {
    if (isLoaded) {
      settle(event.data);
    } else {
      isLoaded = true;
      send();
    }
  });
  started.addEventListener("error", () => {
    giveUp("the engine could not be started; reload the page, or try a newer browser");
  });
  return started;
}

export function ask<Name extends keyof Commands>(
  command: Name,
  chart: Chart,
  options: Commands[Name][0],
): Promise<Commands[Name][1] | Refusal> {
  return new Promise((resolve) => {
    waiting.push({ question: { command, chart, options }, answer: resolve as (value: unknown) => void });
    if (waiting.length === 1) send();
  });
}

/** The same, for a caller that has nothing to do with a refusal but to report it. */
export async function demand<Name extends keyof Commands>(
  command: Name,
  chart: Chart,
  options: Commands[Name][0],
): Promise<Commands[Name][1]> {
  const answer = await ask(command, chart, options);
  if (isRefusal(answer)) throw new Error(answer.fault.cause);
  return answer;
}
