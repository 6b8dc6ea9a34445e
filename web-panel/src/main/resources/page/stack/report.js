// Chooses a span, and gives its figures and files. The server's page uses it too.
import { h } from "../ui/dom.js";
import { form, labelled, textOf } from "../ui/form.js";
import { fixed } from "../ui/format.js";
import { alert, figure } from "../ui/widgets.js";
import { request } from "../unit/api.js";

const FILES = [
  ["report.csv", "Events, CSV"],
  ["periods.csv", "Periods, CSV"],
  ["readings.csv", "Readings, CSV"],
  ["report.json", "JSON"],
];

/**
 * @param {string} route of the stack's files
 * @param {string} today as 2026-03-31
 */
export function reportCard(route, today) {
  const from = h("input", { type: "date" });
  const to = h("input", { type: "date" });
  const result = h("div.stack");

  /** @param {string} months how many make the term, with a minus for the one before this */
  async function show(months) {
    if (months) {
      const [first, last] = term(today, Number(months));
      Object.assign(from, { value: first });
      Object.assign(to, { value: last });
    }
    result.replaceChildren();
    const query = `from=${textOf(from)}&to=${textOf(to)}`;
    result.append(
      outcome(await request(`${route}/report.json?form=summary&${query}`), route, query),
    );
  }

  return h(
    "section.card",
    h("h2", "Report of excess and downtime"),
    form(
      show,
      h("div.fields", labelled("First day", from), labelled("Last day", to)),
      h("small", "A day that is left empty is that of the first reading, or of the last."),
      h("button.primary", "Make the report"),
      h(
        "div.choices",
        h("button", { value: "1" }, "This month"),
        h("button", { value: "-3" }, "Last quarter"),
        h("button", { value: "-6" }, "Last half-year"),
      ),
    ),
    result,
  );
}

/**
 * The first and the last day of a month, a quarter or a half-year.
 * @param {string} today
 * @param {number} months
 */
function term(today, months) {
  const [year, month] = today.split("-").map(Number);
  const first = month - 1 - ((month - 1) % Math.abs(months)) + Math.min(0, months);
  return [Date.UTC(year, first, 1), Date.UTC(year, first + Math.abs(months), 0)].map((ms) =>
    new Date(ms).toISOString().slice(0, 10),
  );
}

/**
 * @param {StackReport} report
 * @param {string} route
 * @param {string} query
 */
function outcome(report, route, query) {
  const href = (/** @type {string} */ file) => `/api/${route}/${file}?${query}`;
  const share = (/** @type {number} */ pct) =>
    h("small", `${fixed(Math.floor(pct * 100) / 100, 2)} %`);
  const page = { target: "_blank" };
  return h(
    "div.stack",
    alert(report.full_report_needed ? "warn" : "good", [
      h("b", report.full_report_needed ? "The full report is needed" : "The summary is enough"),
      h("small", report.span),
    ]),
    h(
      "div.figures",
      figure("Operating", String(report.operating_min), "min"),
      figure("Excess", fixed(report.excess_min, 0), "min", share(report.excess_pct)),
      figure("Downtime", String(report.downtime_min), "min", share(report.downtime_pct)),
    ),
    h(
      "ul.reasons",
      report.remarks.map((remark) => h("li", remark)),
    ),
    h(
      "div.row",
      h("a.button", { href: href("report.html"), ...page }, "Full report"),
      h("a.button", { href: `${href("report.html")}&form=summary`, ...page }, "Summary"),
    ),
    h(
      "div.row",
      FILES.map(([file, label]) => h("a.button", { href: href(file), download: true }, label)),
    ),
    h("small", report.notice),
  );
}
