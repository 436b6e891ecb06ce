// Two instruments made of oscillators, so that no sample has to be loaded.
import type { Note } from "./protocol.ts";

/** An electric piano, or a plucked bass. The brightness of both fades faster than their loudness. */
export function strike(output: AudioNode, { pitch, bass }: Note, start: number, seconds: number): void {
  const { context } = output;
  const frequency = 440 * 2 ** ((pitch - 69) / 12);
  const carrier = new OscillatorNode(context, { frequency, type: bass ? "triangle" : "sine" });
  const modulator = new OscillatorNode(context, { frequency });
  const brightness = new GainNode(context, { gain: 0 });
  const loudness = new GainNode(context, { gain: 0 });
  const [peak, release] = [bass ? 0.3 : 0.1, start + Math.max(0.05, seconds - 0.06)];

  brightness.gain.setValueAtTime(frequency * (bass ? 1.6 : 1.2), start);
  brightness.gain.setTargetAtTime(frequency * 0.35, start, bass ? 0.12 : 0.3);
  loudness.gain.setTargetAtTime(peak, start, 0.004);
  loudness.gain.setTargetAtTime(peak / 6, start + 0.03, bass ? 0.6 : 1.1);
  loudness.gain.setTargetAtTime(0, release, 0.035);

  modulator.connect(brightness).connect(carrier.frequency);
  carrier.connect(loudness).connect(output);
  for (const oscillator of [carrier, modulator]) {
    oscillator.start(start);
    oscillator.stop(release + 0.3);
  }
}
