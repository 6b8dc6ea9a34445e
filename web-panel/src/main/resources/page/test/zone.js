// The not-to-exceed zone with the engine's present point, and the events in it.
import { h } from "../ui/dom.js";
import { counted, fixed, timer, words } from "../ui/format.js";
import { badge, item } from "../ui/widgets.js";
import { said } from "../ui/wording.js";

const PLOT = { left: 46, right: 350, top: 22, bottom: 200 };

/** @param {Progress} progress */
export function zone({ zone, point }) {
  if (!zone) return null;
  const speeds = zone.lug_curve.map(([rpm]) => rpm);
  const torques = zone.lug_curve.map(([, torque]) => torque);
  const x = axis(Math.min(...speeds) * 0.85, Math.max(...speeds) * 1.03, PLOT.left, PLOT.right);
  const y = axis(0, Math.max(...torques) * 1.08, PLOT.bottom, PLOT.top);
  const points = (/** @type {Point[]} */ corners) => ({
    points: corners.map(([rpm, torque]) => `${x.at(rpm)},${y.at(torque)}`).join(" "),
  });
  const { speed_rpm: rpm = null, torque_nm: torque = null } = point ?? {};
  const place = `${fixed(rpm, 0)} rpm, ${fixed(torque, 0)} N·m`;
  return h(
    "section.card",
    h(
      "div.heading",
      h("h2", "Zone"),
      point?.in_zone ? badge("good", "Inside") : badge("idle", "Outside"),
    ),
    h(
      "svg.zone",
      { viewBox: "0 0 360 236", role: "img", "aria-label": `The zone. The engine is at ${place}` },
      y.marks.map((mark) => [
        h("line", { x1: PLOT.left, x2: PLOT.right, y1: y.at(mark), y2: y.at(mark) }),
        text(PLOT.left - 6, y.at(mark) + 4, "end", mark),
      ]),
      x.marks.map((mark) => text(x.at(mark), PLOT.bottom + 16, "middle", mark)),
      text(PLOT.left - 6, 12, "end", "N·m"),
      text(PLOT.right, PLOT.bottom + 32, "end", "rpm"),
      h("polygon", points(zone.polygon)),
      zone.regions.map(({ kind, polygon }) => [
        h(`polygon.${kind}`, points(polygon)),
        text(x.at(mean(polygon, 0)), y.at(mean(polygon, 1)), "middle", words(kind)),
      ]),
      h("polyline", points(zone.lug_curve)),
      rpm != null && torque != null && h("circle", { cx: x.at(rpm), cy: y.at(torque), r: 7 }),
    ),
    h("small", `The dot is the engine, at ${place}. The line is its lug curve.`),
  );
}

/** Maps figures to the drawing, and picks round ones to mark. */
function axis(low = 0, high = 1, start = 0, end = 1) {
  const decade = 10 ** Math.floor(Math.log10((high - low) / 5));
  const step = decade * ([1, 2, 5].find((size) => (high - low) / (size * decade) <= 5) ?? 10);
  const marks = [];
  for (let mark = Math.ceil(low / step) * step; mark <= high; mark += step) marks.push(mark);
  /** @param {number} value */
  const at = (value) =>
    Math.round(start + (end - start) * Math.min(1, Math.max(0, (value - low) / (high - low))));
  return { marks, at };
}

/** @type {(x: number, y: number, anchor: string, label: Child) => HTMLElement} */
const text = (x, y, anchor, label) => h("text", { x, y, "text-anchor": anchor }, label);

/** @type {(corners: Point[], index: 0 | 1) => number} */
const mean = (corners, index) =>
  corners.reduce((sum, corner) => sum + corner[index], 0) / corners.length;

/** @param {Progress} progress */
export function events({ events, event_count = 0, valid_events }) {
  if (!events) return null;
  const rows = events.map(({ number, duration_s, valid, transient, reasons }) =>
    item(
      `Event ${number}, ${timer(duration_s)}`,
      valid ? `Highest mean ${fixed(transient, 1)} %` : reasons.map(said).join(". "),
      valid ? badge("good", "Valid") : badge("bad", "Void"),
    ),
  );
  const count = `${valid_events} valid of ${counted(event_count, "event")}`;
  return h(
    "section.card",
    h("div.heading", h("h2", "Events"), h("p", count)),
    rows.length
      ? h("ul.list", rows.reverse())
      : h("p.muted", "An event is 30 s or more in the zone."),
  );
}
