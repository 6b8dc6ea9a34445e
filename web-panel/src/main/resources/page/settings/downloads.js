// All that can be fetched from the unit.
import { h } from "../ui/dom.js";
import { labelled, textOf } from "../ui/form.js";
import { attempt } from "../ui/notice.js";
import { request } from "../unit/api.js";

const TABLES = [
  ["tests.csv", "Tests", "A row for each judged value"],
  ["checks.csv", "Checks", "Zero, span and filter checks"],
  ["alarms.csv", "Alarms", "With each change of the settings"],
  ["blocks.csv", "Block means", "Mean, maximum and share of good readings"],
  ["telemetry.csv", "One-second means", "About 5 MB a day"],
  ["readings.csv", "The stack's readings", "Ten-second means, as its report has them"],
];

const FILES = [
  ["backup.db", "Backup", "The whole database. A large one takes minutes to begin"],
  ["records.jsonl", "All records", "Signed, to be verified with the public key"],
  ["tls-request.csr", "Certificate request", "For your authority to sign"],
  ["support.zip", "Support bundle", "Log, status and settings, without passwords or keys"],
];

/** @param {Status} status */
export function downloadCards({ stack, key_fingerprint: fingerprint, clock }) {
  const from = h("input", { type: "date" });
  const to = h("input", { type: "date" });
  const tables = h("ul.list");

  function drawTables() {
    const query = new URLSearchParams({ from: textOf(from), to: textOf(to) });
    const offered = TABLES.filter(([file]) => stack || file !== "readings.csv");
    tables.replaceChildren(
      ...offered.map(([file, title, detail]) => download(`${file}?${query}`, title, detail)),
    );
  }

  from.onchange = to.onchange = drawTables;
  drawTables();
  return h(
    "div.stack",
    h(
      "section.card",
      h("h1", "Tables"),
      h(
        "div.fields",
        labelled("First day", from, `In ${clock.time_zone}. With none, all that is stored.`),
        labelled("Last day", to),
      ),
      tables,
    ),
    h(
      "section.card",
      h("h2", "Files"),
      h(
        "ul.list",
        FILES.map(([file, title, detail]) => download(file, title, detail)),
        download("public-key.pem", "Public key", ["Fingerprint ", h("code", fingerprint)]),
      ),
    ),
  );
}

/**
 * A browser would save a refusal as the file, so the unit is asked first.
 * @param {string} file
 * @param {string} title
 * @param {Child} detail
 */
function download(file, title, detail) {
  const path = `downloads/${file}`;
  /** @param {Event} event */
  function onclick(event) {
    event.preventDefault();
    attempt(async () => {
      await request(`${path}${path.includes("?") ? "&" : "?"}check`);
      h("a", { href: `/api/${path}`, download: true }).click();
    });
  }
  return h(
    "li",
    h("a", { href: `/api/${path}`, onclick }, h("div", h("b", title), h("small", detail))),
  );
}
