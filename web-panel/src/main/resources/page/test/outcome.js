// A verdict and its smoke values, as a result, a list and a running test show them.
import { h } from "../ui/dom.js";
import { fixed, moment, sentence } from "../ui/format.js";
import { alert, badge, figure } from "../ui/widgets.js";

/** @type {Record<Outcome["verdict"], [Tone, string]>} */
const VERDICTS = {
  PASS: ["good", "The test counts, and the engine is within its limits."],
  FAIL: ["bad", "The test counts, and the engine is over a limit."],
  INVALID: ["warn", "The test is void. It says nothing about the engine; run it again."],
  UNVERIFIED: ["warn", "Evidence that the verdict needs is missing."],
};

/**
 * @param {Record<string, Value>} all
 * @param {boolean} [counts] false where no value may look like a pass
 */
export function values(all, counts = true) {
  const tiles = Object.values(all).map(({ label, unit, value, reported, limit, within_limit }) =>
    figure(label, fixed(value, unit === "%" ? 1 : 2), unit, [
      h("small", limit == null ? "Not judged" : `Counts as ${reported}; limit ${limit}`),
      counts && limit != null && (within_limit ? badge("good", "Within") : badge("bad", "Over")),
    ]),
  );
  return tiles.length ? h("div.figures.values", tiles) : h("p.muted", "No smoke value so far.");
}

/** @param {Summary} summary */
export function summaryLink({ test_id, time, procedure, engine, verdict, simulated }) {
  return h(
    "li",
    h(
      "a",
      { href: `#/result/${test_id}` },
      h(
        "div",
        h("b", engine),
        h("small", `${procedure} · ${moment(time)}`, simulated && " · simulated"),
      ),
      badge(VERDICTS[verdict][0], verdict),
    ),
  );
}

/**
 * @param {Result} result
 * @param {string} report the report's address
 */
export function resultCard(result, report) {
  const [tone, meaning] = VERDICTS[result.verdict];
  return h(
    "section.card",
    h("h2.verdict", badge(tone, result.verdict)),
    h("p", meaning, result.simulated && " Its readings were simulated."),
    values(result.values, result.verdict === "PASS" || result.verdict === "FAIL"),
    findings(result),
    h("a.button.primary", { href: report, target: "_blank" }, "Open the report"),
  );
}

/** @param {Result} result */
function findings({ verdict, criteria, cycles, warnings }) {
  const failed = (/** @type {Criterion} */ criterion) => criterion.status === "failed";
  const why = (/** @type {Criterion} */ { message, label }) => sentence(message ?? label);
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
    warnings.map((warning) => alert("warn", sentence(warning))),
  ];
}
