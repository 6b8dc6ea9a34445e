// Finds a vehicle that was tested before, by what is typed as its plate or VIN.
import { valueAt } from "../sheet/paths.js";
import { summaryLink } from "../test/outcome.js";
import { h } from "../ui/dom.js";
import { request } from "../unit/api.js";

const SHOWN_TESTS = 3;

/**
 * @param {Lane} lane
 * @param {(sheet: Sheet) => void} use takes the sheet of its last test
 */
export function knownVehicles(lane, use) {
  const element = h("div.part");
  let asked = "";

  /** @param {KnownVehicle} vehicle */
  function card({ plate, vin, sheet, tests }) {
    return h(
      "section.card",
      h("div.heading", h("h2", `Tested before: ${plate || vin}`), plate && h("small", vin)),
      h("button", { type: "button", onclick: () => use(sheet) }, "Use its details"),
      h("ul.list", tests.slice(0, SHOWN_TESTS).map(summaryLink)),
    );
  }

  /** @param {Sheet} sheet */
  async function look(sheet) {
    const names = lane.names.map((path) => String(valueAt(sheet, path) ?? "")).filter(Boolean);
    const question = names.join("\n");
    if (question === asked) return;
    asked = question;
    /** @type {KnownVehicle[][]} The test can start without them. */
    const found = await Promise.all(
      names.map((name) => request(`vehicles?find=${encodeURIComponent(name)}`).catch(() => [])),
    );
    const vehicles = found.findLast((some) => some.length > 0) ?? [];
    if (question === asked) element.replaceChildren(...vehicles.map(card));
  }

  return { element, look };
}
