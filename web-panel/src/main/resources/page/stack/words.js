// A stack's states and causes as the page names them.
import { badge } from "../ui/widgets.js";

/** @type {Record<RoutineKind, string>} */
export const ROUTINES = {
  daily: "Daily check",
  audit: "Quarterly audit",
  "zero-alignment": "Zero alignment",
};

/** @type {Record<string, [Tone, string]>} */
const STATES = {
  valid: ["good", "Valid"],
  "let-off": ["warn", "Let off"],
  excess: ["bad", "Excess"],
  downtime: ["warn", "Downtime"],
  stopped: ["idle", "Not operating"],
  "not-operating": ["idle", "Not operating"],
  uncounted: ["warn", "Not counted"],
  done: ["good", "Done"],
  "not-yet": ["idle", "Not due"],
  due: ["warn", "Due"],
  passed: ["good", "Passed"],
  failed: ["bad", "Failed"],
  abandoned: ["idle", "Abandoned"],
};

/** @param {string} state of a period, an episode, a duty or an assessment */
export function stateBadge(state) {
  return badge(...STATES[state]);
}

/**
 * A time as the site's clock shows it, wherever the phone thinks it is.
 * @param {string} time
 * @param {Stack} stack
 * @param {"medium"} [dateStyle] with it, the date too
 */
export function siteTime(time, { offset_s }, dateStyle) {
  const written = /([+-])(\d\d):(\d\d)$/.exec(time);
  const ownS = written && Number(`${written[1]}1`) * (+written[2] * 3600 + +written[3] * 60);
  const shifted = new Date(Date.parse(time) + 1000 * (ownS ?? offset_s));
  return shifted.toLocaleString(undefined, { dateStyle, timeStyle: "short", timeZone: "UTC" });
}
