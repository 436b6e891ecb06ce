// The chart that the user has made, the steps that led to it, and what was last shown of it.
import { isRefusal, type Fault } from "../module/engine.ts";
import { ask } from "./ask.ts";
import type { Chart, Entry, Shown, View } from "./protocol.ts";

export const blank: Chart = { text: "", file: null, name: "", tune: 0, transpose: 0, variation: null, pins: [] };

/** An analysis, with the chart that it is of. That lags behind the user's while theirs has a fault. */
export interface Good extends Shown {
  chart: Chart;
  view: View;
}

interface Events {
  /** The user's chart has changed. */
  change: [];
  /** The engine has answered. */
  answer: [{ tunes: Entry[]; tune: number; fault: Fault | null }];
  /** There is a new good analysis. */
  show: [Good];
  select: [];
}

class Store {
  chart = blank;
  view: View = "chart";
  good: Good | undefined;
  /** A chord of the good analysis. */
  selected: number | null = null;

  /** Each step holds only the fields that it changed, so undoing a pin leaves later typing alone. */
  readonly past: Partial<Chart>[] = [];
  readonly future: Partial<Chart>[] = [];

  readonly #listeners: { [Name in keyof Events]: ((...values: Events[Name]) => void)[] } = {
    change: [],
    answer: [],
    show: [],
    select: [],
  };
  #isAsking = false;

  on<Name extends keyof Events>(name: Name, listener: (...values: Events[Name]) => void): void {
    this.#listeners[name].push(listener);
  }

  /** A step that can be undone. */
  change(step: Partial<Chart>): void {
    this.future.length = 0;
    this.#take(step, this.past);
  }

  /** A change that is no step: the browser undoes typing itself. */
  set(fields: Partial<Chart>): void {
    this.#take(fields, []);
  }

  undo(): void {
    const step = this.past.pop();
    if (step) this.#take(step, this.future);
  }

  redo(): void {
    const step = this.future.pop();
    if (step) this.#take(step, this.past);
  }

  setView(view: View): void {
    this.view = view;
    void this.#refresh();
  }

  select(chord: number | null): void {
    this.selected = chord;
    this.#emit("select");
  }

  #emit<Name extends keyof Events>(name: Name, ...values: Events[Name]): void {
    for (const listener of this.#listeners[name]) listener(...values);
  }

  #take(step: Partial<Chart>, record: Partial<Chart>[]): void {
    record.push(Object.fromEntries(Object.entries(this.chart).filter(([field]) => field in step)));
    this.chart = { ...this.chart, ...step };
    if ("tune" in step) this.select(null);
    void this.#refresh();
    this.#emit("change");
  }

  /** One question is open at a time, so fast typing skips the charts in between. */
  async #refresh(): Promise<void> {
    if (this.#isAsking) return;
    const { chart, view } = this;
    this.#isAsking = true;
    document.body.ariaBusy = "true";
    const answer = await ask("show", chart, { view });
    this.#isAsking = false;
    const { tunes, tune, shown } = isRefusal(answer) ? { tunes: [], tune: 0, shown: answer } : answer;
    if (!isRefusal(shown)) {
      this.good = { ...shown, chart, view };
      if (this.selected !== null && this.selected >= shown.analysis.chords.length) this.select(null);
      this.#emit("show", this.good);
    }
    if (chart !== this.chart || view !== this.view) return this.#refresh();
    this.#emit("answer", { tunes, tune, fault: isRefusal(shown) ? shown.fault : null });
    document.body.ariaBusy = "false";
  }
}

export const store = new Store();

export function goodAnalysis(): Good {
  if (!store.good) throw new Error("there is no chart yet");
  return store.good;
}
