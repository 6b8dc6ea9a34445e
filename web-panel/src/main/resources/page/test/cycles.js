// The cycles of a dynamometer test.
import { h } from "../ui/dom.js";
import { alert, badge, item } from "../ui/widgets.js";
import { said } from "../ui/wording.js";

const NEEDED = 3;

/**
 * Says why a cycle is void, from the moment that is known until the next one leaves its idle.
 * @param {Progress} progress
 */
export function voidCycle({ cycles = [], mode }) {
  const cycle = cycles.slice(mode === "idle" ? -2 : -1).findLast(({ valid }) => !valid);
  if (!cycle) return null;
  const why = cycle.reasons.map(said).join(". ");
  return alert("bad", [h("b", `Cycle ${cycle.number} is void. `), why]);
}

/** @param {Progress} progress */
export function cycles({ cycles, valid_cycles }) {
  if (!cycles) return null;
  const rows = cycles.map(({ number, valid, finished, reasons }) => {
    const sound = finished ? badge("good", "Valid") : badge("busy", "Running");
    const why = reasons.map(said).join(". ");
    return item(`Cycle ${number}`, why, valid ? sound : badge("bad", "Void"));
  });
  return h(
    "section.card",
    h("div.heading", h("h2", "Cycles"), h("p", `${valid_cycles} of ${NEEDED} count`)),
    rows.length ? h("ul.list", rows) : h("p.muted", "The first cycle follows preconditioning."),
  );
}
