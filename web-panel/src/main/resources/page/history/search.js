// The stored tests, searched by vehicle, engine, verdict and date.
import { h } from "../ui/dom.js";
import { form, labelled, select, textOf } from "../ui/form.js";
import { chosen, layout, redraw } from "../ui/view.js";
import { testList } from "./lists.js";

const VERDICTS = ["PASS", "FAIL", "INVALID", "UNVERIFIED"];

/**
 * The first moment of a day in the phone's time zone, or of the day after.
 * @param {HTMLElement} field
 * @param {number} later
 */
function dayStart(field, later) {
  if (!textOf(field)) return "";
  const day = new Date(`${textOf(field)}T00:00`);
  day.setDate(day.getDate() + later);
  return day.toISOString();
}

export function testSearch() {
  let query = "";
  const vehicle = h("input", { autocomplete: "off" });
  const engine = h("input", { autocomplete: "off" });
  const verdict = select(
    [["", "Any"], ...VERDICTS.map((word) => /** @type {[string, string]} */ ([word, word]))],
    "",
  );
  const [from, to] = [h("input", { type: "date" }), h("input", { type: "date" })];
  const download = h("a.button", { href: "/api/tests.csv", download: true }, "Download as CSV");

  async function search() {
    const terms = {
      vehicle: textOf(vehicle),
      engine: textOf(engine),
      verdict: textOf(verdict),
      from: dayStart(from, 0),
      to: dayStart(to, 1),
    };
    query = String(new URLSearchParams(Object.entries(terms).filter(([, text]) => text.trim())));
    download.setAttribute("href", `/api/tests.csv?${query}`);
    redraw();
  }

  const fields = h(
    "div.fields",
    labelled("Plate or VIN", vehicle),
    labelled("Engine", engine),
    labelled("Verdict", verdict),
    labelled("First day", from),
    labelled("Last day", to),
  );
  return layout(
    "div.stack",
    h(
      "section.card",
      h("details", h("summary", "Search"), form(search, fields, h("button.primary", "Find"))),
      download,
    ),
    chosen(() => query, testList),
  );
}
