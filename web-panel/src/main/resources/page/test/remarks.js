// What a verdict rests on besides the rule: limits that the sheet set, and confirmations.
import { h } from "../ui/dom.js";
import { counted } from "../ui/format.js";
import { alert } from "../ui/widgets.js";
import { said } from "../ui/wording.js";

/**
 * @param {Outcome} outcome
 * @returns {string[]} such as "Peak (C) 90 % (the rule's is 50 %)"
 */
function sheetLimits({ values }) {
  return Object.values(values)
    .filter(({ limit, limit_from }) => limit_from === "sheet" && limit != null)
    .map(({ label, unit, limit, rule_limit }) => {
      const figure = (/** @type {Figure} */ value) => `${value}\u00a0${unit}`.trim();
      const own = rule_limit == null ? "not known" : figure(rule_limit);
      return `${label} ${figure(limit)} (the rule's is ${own})`;
    });
}

/**
 * In full, to stand under a verdict.
 * @param {Outcome} outcome
 */
export function remarks(outcome) {
  const limits = sheetLimits(outcome);
  return [
    limits.length > 0 && alert("warn", [h("b", "Limit set by the sheet. "), limits.join("; ")]),
    (outcome.confirmations ?? []).map(({ label, doubt }) =>
      alert("idle", [h("b", `${label}. `), said(doubt)]),
    ),
  ];
}

/**
 * In short, for a line of a list.
 * @param {Outcome} outcome
 */
export function shortRemarks(outcome) {
  const limits = sheetLimits(outcome);
  const confirmations = outcome.confirmations?.length ?? 0;
  return [
    limits.length > 0 && `Limit set by the sheet: ${limits.join("; ")}`,
    confirmations > 0 && `With ${counted(confirmations, "confirmation")}`,
    outcome.judged === false && "Could not be judged",
  ].map((remark) => remark && h("span.caution", remark));
}
