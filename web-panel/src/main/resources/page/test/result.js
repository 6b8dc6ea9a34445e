// A stored test: its verdict, its report and its files.
import { h } from "../ui/dom.js";
import { moment } from "../ui/format.js";
import { loading } from "../ui/loading.js";
import { request } from "../unit/api.js";
import { loadLabels } from "../unit/procedures.js";
import { resultCard } from "./outcome.js";

const FILES = [
  ["report.html?download", "Report, HTML"],
  ["trace.csv", "Trace, CSV"],
  ["sheet.toml", "Sheet, TOML"],
  ["result.json", "Result, JSON"],
  ["records.jsonl", "Signed records"],
];

/** @param {string} id */
export function resultScreen(id) {
  const test = `tests/${encodeURIComponent(id)}`;
  return loading(async () => {
    await loadLabels();
    /** @type {Result} */
    const result = await request(`${test}/shown.json`);
    const started =
      result.started && ` · started ${moment(result.started)} by ${result.started_by}`;
    return h(
      "div.stack",
      h("div.heading", h("h1", result.engine), h("p.muted", result.procedure, started)),
      h(
        "div.columns",
        resultCard(result, `/api/${test}/report.html`, {
          actions: result.accelerations && [
            h(
              "a.button.primary",
              { href: `/api/${test}/certificate.html`, target: "_blank" },
              "Open the certificate",
            ),
            h("a.button.primary", { href: "#/test" }, "Next vehicle"),
          ],
        }),
        h(
          "section.card",
          h("h2", "Downloads"),
          FILES.map(([file, label]) =>
            h("a.button", { href: `/api/${test}/${file}`, download: true }, label),
          ),
          h("small", `Test ${id}. 'sootline verify' checks the signed records.`),
        ),
      ),
    );
  });
}
