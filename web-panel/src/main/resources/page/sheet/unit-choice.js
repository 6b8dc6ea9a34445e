// The unit beside a field that has several. A figure that came with the sheet never changes its
// unit: it leaves the field, and comes back when its own unit does.
import { h } from "../ui/dom.js";
import { select, textOf } from "../ui/form.js";
import { Refused } from "../ui/problems.js";

/**
 * @param {Field} field
 * @param {string} given the key that the sheet has, or else the usual one
 * @param {HTMLElement} control holds the sheet's figure, if it has one
 */
export function unitChoice({ keys, units, label }, given, control) {
  const input = /** @type {HTMLInputElement} */ (control);
  const original = input.value;
  const example = input.placeholder;
  const symbol = (/** @type {string} */ key) => units[keys.indexOf(key)];
  const element = select(
    keys.map((key) => [key, symbol(key)]),
    given,
    { "aria-label": `Unit of ${label}`, oninput: change, onchange: change },
  );
  const note = h("small.caution", { role: "status" });
  let typed = false;
  input.addEventListener("input", () => {
    typed = true;
    change();
  });
  showExample();

  function change() {
    const moved = textOf(element) !== given;
    const was = original.includes("\n") ? "in" : original;
    if (!typed) input.value = moved ? "" : original;
    note.textContent = moved && original ? `It was ${was} ${symbol(given)}.` : "";
    if (owed()) note.append(" Type it again in the new unit.");
    showExample();
  }

  /** The example is in the usual unit, and would mislead in another. */
  function showExample() {
    input.placeholder = textOf(element) === keys[0] ? example : "";
  }

  function owed() {
    return !typed && original !== "" && textOf(element) !== given;
  }

  return {
    element,
    note,
    /** The key of the chosen unit. Throws while the figure has yet to be typed in it. */
    key() {
      if (!owed()) return textOf(element);
      const problem = `is empty; type it again in the new unit, or go back to ${symbol(given)}`;
      throw new Refused([{ path: "", problem }], `“${label}” ${problem}`);
    },
  };
}
