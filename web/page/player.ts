// Plays the engine's notes. They are handed to the audio clock a moment ahead, so edits are heard at once.
import { demand } from "./ask.ts";
import { byId, part, setText } from "./dom.ts";
import { onClick, reporting } from "./notice.ts";
import type { Note } from "./protocol.ts";
import { goodAnalysis, store, type Good } from "./store.ts";
import { strike } from "./synth.ts";
import { markSounding } from "./views.ts";

const secondsAhead = 0.2;
const tempo = byId("tempo", HTMLInputElement);
const loop = part("loop");

/** Beats are quarter notes, and count on through the choruses of a loop. */
class Performance {
  #notes: Note[] = [];
  #onsets: number[] = [];
  #length = Infinity;
  #beat: number;
  #handedOver: number;
  #time: number;
  #timer: ReturnType<typeof setInterval> | undefined;
  readonly #output: GainNode;

  constructor(audio: AudioContext, from: number) {
    this.#output = new GainNode(audio);
    this.#output.connect(audio.destination);
    this.#beat = this.#handedOver = from;
    this.#time = audio.currentTime;
  }

  /** The first call starts the music. */
  async follow({ chart, analysis: { chords } }: Good): Promise<void> {
    const notes = await demand("notes", chart, {});
    if (playing !== this) return;
    this.#rewind(Math.floor(this.#beat / this.#length));
    this.#notes = notes;
    this.#onsets = chords.map(({ onset }) => onset);
    this.#length = Math.max(...chords.map(({ onset, duration }) => onset + duration));
    if (this.#timer !== undefined) return;
    this.#time = this.#output.context.currentTime + 0.06;
    this.#timer = setInterval(this.#tick, 25);
    this.#tick();
  }

  stop(): void {
    clearInterval(this.#timer);
    this.#output.gain.setTargetAtTime(0, this.#output.context.currentTime, 0.02);
  }

  #rewind(choruses: number): void {
    if (choruses === 0) return;
    this.#beat -= choruses * this.#length;
    this.#handedOver -= choruses * this.#length;
  }

  readonly #tick = (): void => {
    const perSecond = beatsPerMinute() / 60;
    const now = Math.max(this.#time, this.#output.context.currentTime);
    this.#beat += (now - this.#time) * perSecond;
    this.#time = now;
    const loops = loop.ariaPressed === "true";
    if (this.#beat >= this.#length && !loops) {
      stop();
      return;
    }
    this.#rewind(Math.floor(this.#beat / this.#length));
    // After a stall, the notes that were missed are dropped and not played in a heap.
    const from = Math.max(this.#handedOver, this.#beat - secondsAhead * perSecond);
    this.#handedOver = Math.max(from, this.#beat + secondsAhead * perSecond);
    for (const chorus of loops ? [0, this.#length] : [0]) {
      for (const note of this.#notes) {
        const onset = chorus + note.onset;
        if (onset >= from && onset < this.#handedOver)
          strike(this.#output, note, now + Math.max(0, onset - this.#beat) / perSecond, note.duration / perSecond);
      }
    }
    markSounding(this.#onsets.findLastIndex((onset) => onset <= this.#beat));
  };
}

let audio: AudioContext | undefined;
let playing: Performance | undefined;

/** While a number is being typed, the last whole one holds. */
let lastTempo = tempo.valueAsNumber;
function beatsPerMinute(): number {
  if (tempo.validity.valid) lastTempo = tempo.valueAsNumber;
  return lastTempo;
}

function showState(): void {
  part("play").classList.toggle("playing", playing !== undefined);
  setText(part("play-word"), playing ? "Stop" : "Play");
}

function stop(): void {
  playing?.stop();
  playing = undefined;
  markSounding(null);
  showState();
}

async function play(): Promise<void> {
  const good = goodAnalysis();
  audio ??= new AudioContext();
  const performance = (playing = new Performance(audio, good.analysis.chords[store.selected ?? 0].onset));
  showState();
  await audio.resume();
  await performance.follow(good);
}

onClick("play", async () => {
  if (playing) stop();
  else await play();
});
onClick("loop", () => {
  loop.ariaPressed = String(loop.ariaPressed !== "true");
});
tempo.addEventListener("change", () => {
  tempo.valueAsNumber = Math.min(Number(tempo.max), Math.max(Number(tempo.min), Math.round(tempo.valueAsNumber) || lastTempo));
});
store.on(
  "show",
  reporting((good: Good) => playing?.follow(good)),
);
