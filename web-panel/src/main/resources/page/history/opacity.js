// The stack's block means, over hours to a year.
import { chart } from "../ui/chart.js";
import { h } from "../ui/dom.js";
import { fixed } from "../ui/format.js";
import { loading } from "../ui/loading.js";
import { chosen, layout } from "../ui/view.js";
import { figure } from "../ui/widgets.js";
import { request } from "../unit/api.js";
import { choice, meterChoice } from "./choice.js";

/** @typedef {{time_ms: number[], mean: Figure[], max: Figure[], coverage: number[]}} Blocks */

export const POINTS = 500;

/** @type {[number, string][]} */
export const SPANS = [
  [6, "6 hours"],
  [24, "Day"],
  [24 * 7, "Week"],
  [24 * 30, "Month"],
  [24 * 91, "Quarter"],
  [24 * 365, "Year"],
];

/** @type {Line[]} */
const LINES = [
  { label: "Mean", unit: "%", colour: "--smoke", range: [0, 10] },
  { label: "Highest", unit: "%", colour: "--speed", range: [0, 10], dashed: true },
];

export function opacityView() {
  const hours = choice("Period", () => SPANS, 24);
  const meter = meterChoice();
  return layout(
    "section.card",
    h("h2", "Opacity of the stack"),
    hours,
    meter,
    chosen(
      () => `${hours.value} ${meter.value}`,
      (_, status) => loading(() => load(status, hours.value, meter.value)),
    ),
  );
}

/**
 * @param {Status} status
 * @param {number} hours
 * @param {number} meter
 */
async function load({ time, monitor }, hours, meter) {
  const channel = meter === 1 ? "opacity" : `opacity${meter}`;
  /** @type {Blocks} */
  const blocks = await request(
    `opacity?channel=${channel}&hours=${hours}&to_ms=${Date.parse(time)}&points=${POINTS}`,
  );
  return blocksView(blocks, Math.max(monitor.block_s, (hours * 3600) / POINTS));
}

/**
 * @param {Blocks} blocks
 * @param {number} stepS the usual time between points
 * @returns {View}
 */
export function blocksView(blocks, stepS) {
  if (blocks.time_ms.length === 0)
    return { element: h("p.muted", "No block has ended in this period.") };
  const plot = chart("Chart of mean and highest opacity", LINES, "dates");
  plot.show(withGaps(blocks, stepS));
  return layout(
    "div.stack",
    plot,
    summary(blocks),
    h(
      "small",
      "Coverage is the share of running time with good readings. A gap is a check, a fault, or the unit switched off.",
    ),
  );
}

/**
 * The unit stores nothing while it is off; no line may cross that time.
 * @param {Blocks} blocks
 * @param {number} stepS the usual time between points
 */
function withGaps({ time_ms, mean, max }, stepS) {
  /** @type {[number[], Figure[], Figure[]]} */
  const columns = [[], [], []];
  /** @type {(timeS: number, mean: Figure, max: Figure) => void} */
  const add = (timeS, middle, highest) => {
    columns[0].push(timeS);
    columns[1].push(middle);
    columns[2].push(highest);
  };
  time_ms.forEach((ms, index) => {
    const previousS = time_ms[index - 1] / 1000;
    if (ms / 1000 - previousS > 2.5 * stepS) add(previousS + stepS, null, null);
    add(ms / 1000, mean[index], max[index]);
  });
  return columns;
}

/** @param {Blocks} blocks */
function summary({ mean, max, coverage }) {
  const sum = (/** @type {number[]} */ all) => all.reduce((total, one) => total + one, 0);
  const good = sum(coverage);
  const overall = sum(mean.map((value, index) => (value ?? 0) * coverage[index])) / good;
  const highest = Math.max(...max.map((value) => value ?? -Infinity));
  return h(
    "div.figures",
    figure("Mean", fixed(good ? overall : null, 1), "%"),
    figure("Highest", fixed(good ? highest : null, 1), "%"),
    figure("Coverage", fixed((100 * good) / coverage.length, 0), "%"),
  );
}
