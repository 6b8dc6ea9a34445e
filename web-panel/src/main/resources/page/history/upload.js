// Has the unit judge a trace that was recorded elsewhere.
import { resultCard } from "../test/outcome.js";
import { h } from "../ui/dom.js";
import { form, labelled } from "../ui/form.js";
import { request } from "../unit/api.js";

/** @returns {View} */
export function uploadView() {
  const outcome = h("div.part");
  const file = (/** @type {string} */ name) => h("input", { type: "file", name, required: true });
  const upload = form(
    judge,
    labelled("Trace", file("trace"), "Any file that 'sootline analyze' reads, up to 256 MB."),
    labelled("Sheet", file("sheet"), "The test's TOML file."),
    h("button.primary", "Judge the trace"),
  );

  async function judge() {
    outcome.replaceChildren(h("p.muted", { role: "status" }, "Sending and judging…"));
    const body = new FormData(/** @type {HTMLFormElement} */ (upload));
    const { result, report } = await request("analyze", { method: "POST", body }).finally(() =>
      outcome.replaceChildren(),
    );
    const card = resultCard(result, report, { ofAFile: true });
    card.append(h("a.button", { href: `${report}?download`, download: true }, "Save the report"));
    outcome.append(card);
    card.scrollIntoView({ block: "center" });
  }

  const about = h("p", "The result is not stored or signed. Save the report if you need it.");
  return {
    element: h("div.columns.even", h("section.card", h("h2", "Upload"), about, upload), outcome),
  };
}
