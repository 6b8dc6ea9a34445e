import { h } from "./dom.js";
import { counted } from "./format.js";
import { messageOf } from "./notice.js";
import { markProblems, Refused } from "./problems.js";
import { alert } from "./widgets.js";

let fieldCount = 0;

/**
 * A form that is sent once at a time, and shows each problem at its field, or else at its end.
 * @param {(button: string) => Promise<unknown>} submit takes the value of the button pressed
 * @param {Child[]} content
 */
export function form(submit, ...content) {
  const refusal = h("div.part");
  const element = h("form.stack", { onsubmit }, content, refusal);

  /** @param {SubmitEvent} event */
  async function onsubmit(event) {
    event.preventDefault();
    if (element.hasAttribute("aria-busy")) return;
    element.setAttribute("aria-busy", "true");
    refusal.replaceChildren();
    markProblems(element, []);
    try {
      await submit(event.submitter?.getAttribute("value") ?? "");
    } catch (error) {
      show(error);
    }
    element.removeAttribute("aria-busy");
  }

  /** @param {unknown} error */
  function show(error) {
    const { marked, others } = markProblems(
      element,
      error instanceof Refused ? error.problems : [],
    );
    const unplaced = marked.length ? others.map((each) => new Refused([each])) : [error];
    refusal.append(...unplaced.map((each) => alert("bad", messageOf(each))));
    if (marked.length)
      refusal.append(alert("bad", `Correct ${counted(marked.length, "field")} above.`));
    marked[0]?.focus({ preventScroll: true });
    (marked[0] ?? refusal.firstElementChild)?.scrollIntoView({ block: "center" });
  }

  return element;
}

/**
 * @param {string} label
 * @param {HTMLElement} control
 * @param {string} [hint]
 * @param {Child} [beside] what stands next to the control, such as its unit
 */
export function labelled(label, control, hint, beside) {
  control.id = `field-${++fieldCount}`;
  if (hint) control.setAttribute("aria-describedby", `${control.id}-hint`);
  return h(
    "div.field",
    h("label", { for: control.id }, label),
    h("div.control", control, beside),
    hint && h("small", { id: `${control.id}-hint` }, hint),
  );
}

/**
 * @param {[value: string, label: string][]} options
 * @param {string} selected
 * @param {Attributes} [attributes]
 */
export function select(options, selected, attributes = {}) {
  return h(
    "select",
    attributes,
    options.map(([value, label]) => h("option", { value, selected: value === selected }, label)),
  );
}

/** @param {HTMLElement} control */
export function textOf(control) {
  return /** @type {HTMLInputElement} */ (control).value;
}

/**
 * A typed number, with a decimal point or comma. "1,200" could be either of two, and is refused.
 * @param {string} text
 * @param {string} label heads the error, unless `noting` gives that a field
 */
export function parseNumber(text, label) {
  const refused = (/** @type {string} */ problem) =>
    new Refused([{ path: "", problem }], `“${label}” ${problem}`);
  const typed = text.normalize("NFKC").trim().replace("−", "-");
  if (/^-?[1-9]\d{0,2},\d{3}$/.test(typed)) {
    const either = `${typed.replace(",", "")} or ${typed.replace(",", ".")}`;
    throw refused(`is "${typed}", which can be read in two ways; type ${either}`);
  }
  if (!/^[-+]?(\d+[.,]?\d*|[.,]\d+)$/.test(typed)) {
    throw refused(`is "${typed}", which is not a number; type only digits, such as 12.5`);
  }
  return Number(typed.replace(",", "."));
}
