// Results across the fleet, searched by engine, verdict and date.
import { verdictBadge } from "../test/outcome.js";
import { shortRemarks } from "../test/remarks.js";
import { h, nodes, patch } from "../ui/dom.js";
import { moment, sentence } from "../ui/format.js";
import { labelled, select, textOf } from "../ui/form.js";
import { attempt } from "../ui/notice.js";
import { badge } from "../ui/widgets.js";
import { request } from "../unit/api.js";

const PAGE = 25;
const VERDICTS = ["PASS", "FAIL", "INVALID", "UNVERIFIED"];

/**
 * @param {string} device empty for every unit
 * @returns {FleetScreen}
 */
export function resultsScreen(device) {
  /** @type {FleetResult[]} */
  let rows = [];
  let more = false;
  const oninput = () => attempt(() => load([]));
  const engine = h("input", { type: "search", oninput });
  const verdict = select(
    [["", "Any"], ...VERDICTS.map((word) => /** @type {[string, string]} */ ([word, word]))],
    "",
    { oninput },
  );
  const from = h("input", { type: "date", oninput });
  const to = h("input", { type: "date", oninput });
  const download = h("a.button", { download: true }, "Download CSV");
  const list = h("div.stack");

  /** The days are the reader's own, as the times in the list are. */
  function query() {
    const midnight = (/** @type {HTMLElement} */ day, /** @type {number} */ later) => {
      const date = new Date(`${textOf(day)}T00:00`);
      date.setDate(date.getDate() + later);
      return date.getFullYear() > 1970 && date.getFullYear() < 9999 ? date.toISOString() : "";
    };
    return String(
      new URLSearchParams({
        device,
        engine: textOf(engine),
        verdict: textOf(verdict),
        from: midnight(from, 0),
        to: midnight(to, 1),
      }),
    );
  }

  /** @param {FleetResult[]} known */
  async function load(known) {
    const asked = query();
    const before = known.length ? `&before=${known[known.length - 1].position}` : "";
    /** @type {FleetResult[]} */
    const page = await request(`results?limit=${PAGE}&${asked}${before}`);
    if (asked !== query()) return;
    rows = [...known, ...page];
    more = page.length === PAGE;
    download.setAttribute("href", `/api/results.csv?${asked}`);
    patch(
      list,
      nodes([
        rows.length ? h("ul.list", rows.map(row)) : h("p.muted", "No result fits."),
        more && h("button", { onclick: () => attempt(() => load(rows)) }, "Show older ones"),
      ]),
    );
  }

  const element = h(
    "div.stack",
    h("div.heading", h("h1", device ? `Results of ${device}` : "Results"), download),
    h(
      "section.card",
      h(
        "div.fields",
        labelled("Engine", engine),
        labelled("Verdict", verdict),
        labelled("From", from),
        labelled("To", to),
      ),
      list,
    ),
  );
  return { element, refresh: async () => (rows.length > PAGE ? undefined : load([])) };
}

/** @param {FleetResult} result */
function row(result) {
  const { position, engine, device, procedure, time, simulated, standing, remark } = result;
  const holds = standing !== "waiting" && standing !== "differs";
  const file = (/** @type {string} */ name, /** @type {string} */ label) =>
    h("a.button", { href: `/api/results/${position}/${name}`, target: "_blank" }, label);
  return h(
    "li.wrapped",
    h(
      "div",
      h("b", engine || "No engine named"),
      h(
        "small",
        `${device} · ${procedure} · ${moment(time)}`,
        simulated && " · simulated",
        shortRemarks(result),
        h(standing === "confirmed" ? "span" : "span.caution", sentence(remark)),
      ),
    ),
    holds
      ? verdictBadge(result.verdict)
      : badge(
          standing === "differs" ? "bad" : "idle",
          standing === "differs" ? "Does not follow" : "Not checked yet",
        ),
    holds ? file("report.html", "Report") : file("records.jsonl", "Records"),
    holds && result.certificate && file("certificate.html", "Certificate"),
  );
}
