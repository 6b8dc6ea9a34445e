// One check a screen: what to do, the reading as it settles, then the outcome. The unit says which
// check is next, so phones on one procedure show the same step.
import { h } from "../ui/dom.js";
import { fixed, sentence, signed } from "../ui/format.js";
import { attempt } from "../ui/notice.js";
import { redraw } from "../ui/view.js";
import { alert, bar, figure, number } from "../ui/widgets.js";
import { command } from "../unit/api.js";
import { needsOf, warmUpLeftS } from "./purpose.js";
import { instruction, nameOf, outcomeBadge, same } from "./words.js";

/** @type {Need | null} A check that the technician has asked for out of turn. */
let picked = null;

/** The id of the last check whose outcome needs no showing. */
let seenId = 0;

/**
 * Starts afresh, as a screen does when it opens.
 * @param {Status} status
 */
export function resetGuide(status) {
  picked = null;
  seenId = status.last_check?.id ?? 0;
}

/**
 * Goes to one check, or with null to the one that the unit needs next.
 * @param {Status} status
 * @param {Need | null} need
 */
export function pick(status, need) {
  resetGuide(status);
  picked = need;
  redraw();
  scrollTo(0, 0);
}

/**
 * @param {Status} status
 * @returns {Need | undefined}
 */
export function pendingCheck(status) {
  return picked ?? needsOf(status)[0];
}

/**
 * The present step, or null when there is nothing to do or to read.
 * @param {Status} status
 */
export function guide(status) {
  const last = status.last_check;
  const need = pendingCheck(status);
  if (status.check) return step(status, status.check, settling(status.check));
  if (last && last.id > seenId && !["scheduled", "daily", "audit"].includes(last.stage)) {
    return step(status, last, outcome(status, last));
  }
  return need ? step(status, need, prompt(status, need)) : null;
}

/**
 * @param {Status} status
 * @param {Target & {meter?: number, meters?: number[]}} target
 * @param {Child} content
 */
function step(status, target, content) {
  const meter = status.meters.length > 1 && ` · meter ${target.meter ?? target.meters?.join(", ")}`;
  const { length } = needsOf(status);
  const left = length > 0 && ` · ${length} to go`;
  return h("section.card.step", h("p.label", nameOf(target), meter, left), content);
}

/**
 * @param {Status} status
 * @param {Need} need
 */
function prompt(status, need) {
  const { title, how, expected } = instruction(need);
  const channel = status.meters.find(({ meter }) => meter === need.meter)?.channel ?? "";
  const measure = () =>
    attempt(() => command(need.kind, { meter: need.meter, serial: need.serial }));
  return [
    h("h2.title", title),
    h("p", how),
    h("p.hero", number(fixed(status.channels[channel]?.value, 1), "%")),
    h("p.muted", `It should read about ${expected} %.`),
    h("button.primary", { onclick: measure }, "Measure"),
    picked && h("button", { onclick: () => pick(status, null) }, "Go back"),
  ];
}

/** @param {RunningCheck} check */
export function settling({ stage, reading, spread, steady_s, needed_s }) {
  return [
    h("h2.title", stage === "scheduled" ? "The unit is checking itself" : "Hold still"),
    h("p", "The check ends by itself once the reading is steady."),
    h("p.hero", number(fixed(reading, 1), "%")),
    bar({ from: 0, to: needed_s, value: steady_s }, "fill"),
    h("p.muted", `Steady for ${fixed(steady_s, 1)} of ${needed_s} s; scatter ${fixed(spread, 2)}`),
    h("div", h("button", { onclick: () => attempt(() => command("cancel-check")) }, "Cancel")),
  ];
}

/**
 * @param {Status} status
 * @param {Check} check
 */
function outcome(status, check) {
  const passed = check.outcome === "passed";
  // After or within a test, the first reading stands: only a refused one may be taken again.
  const mayRepeat = check.outcome === "refused" || (!passed && check.stage === "before");
  const [next] = needsOf(status);
  const owed = next && same(next, check);
  const allowed = check.tolerance == null ? null : h("small", `±${check.tolerance} allowed`);
  return [
    h("h2.title", { role: "status" }, outcomeBadge(check.outcome)),
    h(
      "div.figures",
      figure("Read", fixed(check.reading, 2), "%"),
      figure("Expected", fixed(check.expected, 2), "%"),
      figure("Deviation", signed(check.deviation), "", allowed),
    ),
    check.reason && alert(check.outcome === "failed" ? "bad" : "warn", sentence(check.reason)),
    passed && allowed == null && h("p", `The ${check.kind} is set. Later readings use it.`),
    check.during_warm_up &&
      !status.test &&
      warmUpLeftS(status) > 0 &&
      alert("warn", "The meter is warming up, so this counts for no test."),
    mayRepeat
      ? h("button.primary", { onclick: () => pick(status, owed ? null : check) }, "Try again")
      : h("button.primary", { onclick: () => pick(status, null) }, "Next"),
    mayRepeat &&
      check.kind === "filter" &&
      check.stage === "before" &&
      h(
        "button",
        { onclick: () => pick(status, { kind: "zero", meter: check.meter }) },
        "Start again from zero",
      ),
  ];
}
