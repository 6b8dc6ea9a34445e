// The last two minutes of readings, kept whichever screen is open, and their chart.
import { chart } from "../ui/chart.js";
import { words } from "../ui/format.js";
import { chosen } from "../ui/view.js";

const MOST_SAMPLES = 1500;
/** Only a demo that runs fast reaches this. */
const LONGEST_S = 600;
const DRAW_EVERY_MS = 200;
const METER_COLOURS = ["--smoke", "--good", "--bad", "--muted"];

/** @type {{timeS: number, channels: Status["channels"]}[]} */
const samples = [];

/**
 * @param {Status} status
 * @param {boolean} live false breaks the line, so that an outage is not drawn as smoke
 */
export function record(status, live) {
  const timeS = Date.parse(status.time) / 1000;
  const last = samples.at(-1);
  if (last && timeS < last.timeS) samples.length = 0;
  if (live || last?.channels === status.channels) {
    samples.push({ timeS, channels: live ? status.channels : {} });
  }
  while (samples.length > MOST_SAMPLES || timeS - samples[0]?.timeS > LONGEST_S) samples.shift();
}

export function recentChart() {
  return chosen(
    ({ meters, channels }) =>
      [...meters.map((meter) => meter.channel), ...(channels.speed ? ["speed"] : [])].join(),
    (names) => chartOf((names || "opacity").split(",")),
  );
}

/**
 * @param {string[]} names
 * @returns {View}
 */
function chartOf(names) {
  const plot = chart("Chart of the latest readings", names.map(line), "seconds-ago");
  let drawnAt = -Infinity;
  return {
    element: plot.element,
    update() {
      plot.update();
      if (performance.now() - drawnAt < DRAW_EVERY_MS) return;
      drawnAt = performance.now();
      const now = samples.at(-1)?.timeS ?? 0;
      plot.show([
        samples.map((sample) => sample.timeS - now),
        ...names.map((name) => samples.map((sample) => sample.channels[name]?.value ?? null)),
      ]);
    },
  };
}

/**
 * @param {string} name
 * @param {number} index
 * @returns {Line}
 */
function line(name, index) {
  const label = words(name);
  return name === "speed"
    ? { label, unit: "rpm", colour: "--speed", range: [0, 1000], dashed: true, right: index > 0 }
    : { label, unit: "%", colour: METER_COLOURS[index % METER_COLOURS.length], range: [0, 10] };
}
