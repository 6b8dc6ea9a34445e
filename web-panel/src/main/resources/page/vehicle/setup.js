// Sets up the test of the next vehicle in a queue.
import { draft, draftSheet, keepDraft } from "../sheet/draft.js";
import { sheetEditor } from "../sheet/editor.js";
import { overlaid, without } from "../sheet/paths.js";
import { startTest } from "../sheet/start.js";
import { h } from "../ui/dom.js";
import { form } from "../ui/form.js";
import { live } from "../ui/view.js";
import { knownVehicles } from "./known.js";
import { opening } from "./opening.js";
import { remember, remembered } from "./shop.js";
import { terms } from "./terms.js";

const TYPING_PAUSE_MS = 300;

/**
 * @param {Procedure} procedure
 * @param {Lane} lane
 * @param {Status} status
 * @param {{choice: HTMLElement, show: (sheet: Sheet) => void}} screen
 * @returns {View}
 */
export function vehicleForm(procedure, lane, status, { choice, show }) {
  const sheet = remembered({ ...draftSheet(), procedure: procedure.name }, lane);
  const editor = sheetEditor(procedure, sheet, status.meters);
  draft.read = editor.read;
  const known = knownVehicles(lane, (last) => {
    show(overlaid(without(draftSheet(), lane.of_the_vehicle), last, lane.of_the_vehicle));
  });
  const limit = terms();
  const meter = live(opening);
  const element = form(
    start,
    // Enter in a field presses the first button; that must not start a test.
    h("button", { hidden: true, disabled: true }),
    h("section.card.fields", choice),
    meter.element,
    editor.element,
    known.element,
    limit.element,
    h("p", "Put the probe in the pipe, with the engine warm, idling and in neutral."),
    h("button.primary", "Start the test"),
  );

  async function start() {
    const typed = editor.read();
    if (await startTest(typed)) await remember(typed.sheet, lane);
  }

  let pause = 0;
  function follow() {
    const typed = draftSheet();
    keepDraft();
    clearTimeout(pause);
    pause = setTimeout(() => {
      known.look(typed);
      limit.look(typed);
    }, TYPING_PAUSE_MS);
  }
  element.addEventListener("input", follow);
  follow();

  const vin = /** @type {HTMLInputElement} */ (element.querySelector(`[name="${lane.vin}"]`));
  let offered = "";
  return {
    element,
    update(now) {
      meter.update(now);
      // What the bus gave leaves the field with its vehicle; what was typed stays.
      if ((now.vin ?? "") === offered) return;
      if (vin.value === offered || !vin.value) vin.value = now.vin ?? "";
      offered = now.vin ?? "";
      follow();
    },
  };
}
