// Sounds and shakes each cue, for a driver whose eyes are on the tachometer.
import { buzz } from "../test/attention.js";

/** @type {Record<string, [hertz: number, ms: number] | undefined>} */
const SIGNALS = { ready: [660, 120], press: [1320, 900], release: [330, 400] };

/** @type {AudioContext | undefined} */
let audio;
let last = "";

// A browser lets a page sound only once it has been touched.
addEventListener("click", () => {
  audio ??= new AudioContext();
  audio.resume().catch(() => undefined);
});

/**
 * Signals a cue once, and each second of the count before it.
 * @param {string} mode
 * @param {Figure} count
 */
export function signal(mode, count) {
  const fresh = `${mode} ${count}` !== last;
  last = `${mode} ${count}`;
  const [hertz, ms] = (fresh && SIGNALS[mode]) || [];
  if (!hertz || !ms) return;
  buzz(ms);
  if (audio?.state !== "running") return;
  const tone = new OscillatorNode(audio, { type: "square", frequency: hertz });
  tone.connect(new GainNode(audio, { gain: 0.4 })).connect(audio.destination);
  tone.start();
  tone.stop(audio.currentTime + ms / 1000);
}
