// One check a screen: what to do, the reading as it settles, then the outcome. The unit says which
// check is next, so phones on one procedure show the same step.
import { h } from "../ui/dom.js";
import { fixed, sentence, signed } from "../ui/format.js";
import { attempt, confirmed } from "../ui/notice.js";
import { redraw } from "../ui/view.js";
import { alert, bar, figure, number } from "../ui/widgets.js";
import { command } from "../unit/api.js";
import { needsOf, warmUpLeftS } from "./purpose.js";
import { instruction, nameOf, outcomeBadge, same } from "./words.js";

/** @type {Need[]} The checks that the technician has asked for out of turn, in order. */
let picked = [];

const IN_EXHAUST = {
  question: "Is the meter still in the exhaust?",
  effect:
    "It reads like the smoke that it has just measured. This reading is final: smoke in the beam " +
    "counts as drift, and can void the test. Take the meter or its probe out, and let it clear.",
  yes: "It is out: measure",
  wary: true,
};

/** The id of the last check whose outcome needs no showing. */
let seenId = 0;

/**
 * Starts afresh, as a screen does when it opens.
 * @param {Status} status
 */
export function resetGuide(status) {
  picked = [];
  seenId = status.last_check?.id ?? 0;
}

/**
 * Goes through some checks, and then on to those that the unit needs.
 * @param {Status} status
 * @param {Need[]} needs
 */
export function pick(status, ...needs) {
  resetGuide(status);
  picked = needs;
  redraw();
  scrollTo(0, 0);
}

/**
 * @param {Status} status
 * @returns {Need | undefined}
 */
export function pendingCheck(status) {
  return picked[0] ?? needsOf(status)[0];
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
  const order = () => command(need.kind, { meter: need.meter, serial: need.serial });
  const smoky = status.test?.like_exhaust.some((each) => same(each, need));
  const measure = () => (smoky ? confirmed(IN_EXHAUST, order) : attempt(order));
  return [
    h("h2.title", title),
    h("p", how),
    h("p.hero", number(fixed(status.channels[channel]?.value, 1), "%")),
    h("p.muted", `It should read about ${expected} %.`, status.test && " The reading is final."),
    h("button.primary", { onclick: measure }, "Measure"),
    picked.length > 0 && h("button", { onclick: () => pick(status) }, "Go back"),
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
    passed &&
      check.zero_in_doubt &&
      alert("warn", "That is high for clean air. If exhaust was in the beam, measure it again."),
    waysOn(status, check),
  ];
}

/**
 * The buttons under an outcome, the likeliest first.
 * @param {Status} status
 * @param {Check} check
 */
function waysOn(status, check) {
  const rest = picked.filter((need) => !same(need, check));
  const [next] = needsOf(status);
  const again = next && same(next, check) && rest.length === 0 ? [] : [check, ...rest];
  const before = check.stage === "before";
  /** @type {[label: string, needs: Need[]][]} */
  const ways = [];
  // After or within a test, the first reading stands: only a refused one may be taken again.
  if (check.outcome === "refused" || (check.outcome === "failed" && before)) {
    ways.push(["Try again", again]);
    if (before && check.kind === "filter") {
      ways.splice(check.zero_in_doubt ? 0 : 1, 0, ["Start again from zero", afresh(status, check)]);
    }
  } else {
    ways.push(["Next", rest]);
    if (check.zero_in_doubt) ways.push(["Measure it again", again]);
  }
  return ways.map(([label, needs], index) =>
    h(index ? "button" : "button.primary", { onclick: () => pick(status, ...needs) }, label),
  );
}

/**
 * The zero, and the span if one is in force for this test. The unit asks for the filters after them.
 * @param {Status} status
 * @param {Check} check
 */
function afresh({ meters }, { meter }) {
  const spanned = meters.some((each) => each.meter === meter && each.checks.span);
  return (spanned ? ["zero", "span"] : ["zero"]).map((kind) => ({ kind, meter }));
}
