// A verdict and its smoke values, as a result, a list and a running test show them.
import { h } from "../ui/dom.js";
import { fixed, moment, sentence } from "../ui/format.js";
import { alert, badge, figure } from "../ui/widgets.js";
import { said } from "../ui/wording.js";
import { remarks, shortRemarks } from "./remarks.js";

/** @type {Record<Outcome["verdict"], [Tone, string]>} */
const VERDICTS = {
  PASS: ["good", "The test counts, and the engine is within its limits."],
  FAIL: ["bad", "The test counts, and the engine is over a limit."],
  INVALID: ["warn", "The test is void. It says nothing about the engine; run it again."],
  UNVERIFIED: ["warn", "Evidence that the verdict needs is missing, or in doubt."],
};

const UNJUDGED = "The unit could not judge this test. It says nothing about the engine.";

/**
 * @param {Record<string, Value>} all
 * @param {boolean} [counts] false where no value may look like a pass
 */
export function values(all, counts = true) {
  const tiles = Object.values(all).map((each) => {
    const { label, unit, value, reported, limit, within_limit } = each;
    const whose = each.limit_from === "sheet" ? "the sheet's limit" : "limit";
    return figure(label, fixed(value, unit === "%" ? 1 : 2), unit, [
      h("small", limit == null ? "Not judged" : `Counts as ${reported}; ${whose} ${limit}`),
      counts && limit != null && (within_limit ? badge("good", "Within") : badge("bad", "Over")),
    ]);
  });
  return tiles.length ? h("div.figures.values", tiles) : h("p.muted", "No smoke value so far.");
}

/** @param {Outcome["verdict"]} verdict */
export function verdictBadge(verdict) {
  return badge(VERDICTS[verdict][0], verdict);
}

/** @param {Summary} summary */
export function summaryLink(summary) {
  const { test_id, time, procedure, engine, verdict, simulated } = summary;
  return h(
    "li",
    h(
      "a",
      { href: `#/result/${test_id}` },
      h(
        "div",
        h("b", summary.vehicle?.plate || engine || "Not named"),
        h(
          "small",
          `${procedure} · ended ${moment(time)}`,
          simulated && " · simulated",
          shortRemarks(summary),
        ),
      ),
      verdictBadge(verdict),
    ),
  );
}

/**
 * @param {Result} result
 * @param {string} report the report's address
 * @param {{actions?: Child, ofAFile?: boolean}} [more] what comes before the report; and whether
 *   the reader wrote the sheet as a file, and so needs its keys
 */
export function resultCard(result, report, { actions, ofAFile = false } = {}) {
  const [tone, meaning] = VERDICTS[result.verdict];
  return h(
    "section.card",
    h("h2.verdict", badge(tone, result.verdict)),
    h(
      "p",
      result.judged === false ? UNJUDGED : meaning,
      result.simulated && " Its readings were simulated.",
    ),
    remarks(result),
    Object.keys(result.values).length > 0 &&
      values(result.values, result.verdict === "PASS" || result.verdict === "FAIL"),
    result.limit_source && h("small", `The limit is from ${result.limit_source}.`),
    findings(result, ofAFile ? sentence : said),
    actions,
    h(
      actions ? "a.button" : "a.button.primary",
      { href: report, target: "_blank" },
      "Open the report",
    ),
  );
}

/**
 * @param {Result} result
 * @param {(message: string) => string} say
 */
function findings({ verdict, criteria, cycles = [], warnings = [] }, say) {
  const failed = (/** @type {Criterion} */ criterion) => criterion.status === "failed";
  const why = (/** @type {Criterion} */ { message, label }) => say(message ?? label);
  return [
    criteria.filter(failed).map((criterion) => alert("bad", why(criterion))),
    verdict === "UNVERIFIED" &&
      criteria.filter(({ needed }) => needed).map((criterion) => alert("warn", why(criterion))),
    cycles
      .filter(({ valid }) => !valid)
      .map((cycle) =>
        alert("idle", [
          h("b", `Cycle ${cycle.number} was void. `),
          cycle.criteria.filter(failed).map(why).join(". "),
        ]),
      ),
    warnings.map((warning) => alert("warn", say(warning))),
  ];
}
