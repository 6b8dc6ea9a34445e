// How zero and span have moved, and when the optics will need cleaning.
import { chart } from "../ui/chart.js";
import { h } from "../ui/dom.js";
import { counted } from "../ui/format.js";
import { loading } from "../ui/loading.js";
import { chosen, layout } from "../ui/view.js";
import { alert } from "../ui/widgets.js";
import { request } from "../unit/api.js";
import { meterChoice } from "./choice.js";

const SOON_DAYS = 14;

/** @type {Line[]} */
const LINES = [
  { label: "Zero", unit: "points", colour: "--smoke", range: [-1, 2], dots: true },
  { label: "Span", unit: "points", colour: "--speed", range: [-1, 2], dots: true, dashed: true },
];

export function driftView() {
  const meter = meterChoice();
  return layout(
    "section.card",
    h("h2", "Drift of zero and span"),
    meter,
    chosen(
      () => String(meter.value),
      (number) => loading(() => load(number)),
    ),
  );
}

/** @param {string} meter */
async function load(meter) {
  /** @type {{time_ms: number[], zero: Figure[], span: Figure[], zero_limit: number, clean_in_days: Figure}} */
  const trend = await request(`drift?meter=${meter}`);
  if (trend.time_ms.length === 0) return h("p.muted", "No zero or span check is stored yet.");
  const plot = chart("Chart of zero and span at each check", LINES, "dates");
  plot.show([
    trend.time_ms.map((ms) => ms / 1000),
    trend.zero,
    trend.span.map((raw) => (raw == null ? null : raw - 100)),
  ]);
  return layout(
    "div.stack",
    estimate(trend.clean_in_days),
    plot,
    h(
      "small",
      "Each dot is how far the uncorrected meter read from 0 or 100 %. Soot on the optics raises " +
        `the zero; past ${trend.zero_limit} points it can no longer be set.`,
    ),
  );
}

/** @param {Figure} days */
function estimate(days) {
  if (days == null) {
    return alert("idle", "No cleaning date yet: that takes three rising zeros over a day or more.");
  }
  if (days < 1) return alert("warn", "Clean the optics now.");
  const text = `At this rate, clean the optics within ${counted(days, "day")}.`;
  return alert(days <= SOON_DAYS ? "warn" : "good", text);
}
