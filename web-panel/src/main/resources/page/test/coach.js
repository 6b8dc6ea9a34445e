// The present mode, its timer, the next action, and the speed in its band.
import { h } from "../ui/dom.js";
import { fixed, sentence, timer } from "../ui/format.js";
import { badge, bar, number } from "../ui/widgets.js";

/** A mode shorter than this is timed in tenths of a second. */
const SHORT_MODE_S = 60;

/**
 * @param {Progress} progress
 * @param {Figure} rpm
 */
export function coach(progress, rpm) {
  const { label, next, mode_s, min_s, max_s } = progress;
  const limit = max_s ?? min_s;
  const short = limit != null && limit <= SHORT_MODE_S;
  const show = (/** @type {number} */ seconds) => (short ? `${seconds} s` : timer(seconds));
  const bounds = [min_s && `at least ${show(min_s)}`, max_s && `at most ${show(max_s)}`];
  return h(
    "section.card.coach",
    h(
      "div.heading",
      h("h2.title", label),
      short ? number(fixed(mode_s, 1), "s") : number(timer(mode_s), ""),
    ),
    h(
      "div",
      limit != null &&
        bar({ from: 0, to: limit * 1.15, low: min_s ?? 0, high: max_s, value: mode_s }, "fill"),
      h("small", sentence(bounds.filter(Boolean).join(", "))),
    ),
    h("p.next", asTimed(sentence(next))),
    speed(progress.speed, rpm),
  );
}

/**
 * Writes long times as the timer shows them, and keeps each figure on one line with its unit.
 * @param {string} advice
 */
function asTimed(advice) {
  return advice
    .replace(/\b(\d{3,}) s\b/g, (_, seconds) => timer(Number(seconds)))
    .replace(/(\d|notch) (?=rpm|s\b|%|\d)/g, "$1\u00a0");
}

/**
 * @param {Progress["speed"]} band
 * @param {Figure} rpm
 */
function speed(band, rpm) {
  const reading = number(fixed(rpm, 0), "rpm");
  if (!band) return rpm != null && h("div.heading", reading);
  const { low, high } = band;
  const width = high - low;
  return [
    h("div.heading", reading, standing(band, rpm)),
    h(
      "div",
      bar({ from: low - width, to: high + width, low, high, value: rpm }, "needle"),
      h("small.centre", `${low} to ${high} rpm`),
    ),
  ];
}

/**
 * @param {{low: number, high: number}} band
 * @param {Figure} rpm
 */
function standing({ low, high }, rpm) {
  if (rpm == null) return badge("bad", "No speed");
  if (rpm < low) return badge("warn", "Too slow");
  return rpm > high ? badge("warn", "Too fast") : badge("good", "In band");
}
