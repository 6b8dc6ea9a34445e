import { h } from "./dom.js";
import { messageOf } from "./notice.js";
import { alert } from "./widgets.js";

let fieldCount = 0;

/**
 * A form that is sent once at a time, and shows a refusal at its end.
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
    try {
      await submit(event.submitter?.getAttribute("value") ?? "");
    } catch (error) {
      const message = alert("bad", messageOf(error));
      refusal.append(message);
      message.scrollIntoView({ block: "center" });
    }
    element.removeAttribute("aria-busy");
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
 * @param {string} label heads the error
 */
export function parseNumber(text, label) {
  const typed = text.normalize("NFKC").trim().replace("−", "-");
  if (/^-?[1-9]\d{0,2},\d{3}$/.test(typed)) {
    const either = `${typed.replace(",", "")} or ${typed.replace(",", ".")}`;
    throw new Error(`${label}: "${typed}" can be read in two ways; type ${either}`);
  }
  if (!/^[-+]?(\d+[.,]?\d*|[.,]\d+)$/.test(typed)) {
    throw new Error(`${label}: "${typed}" is not a number; type only digits, such as 12.5`);
  }
  return Number(typed.replace(",", "."));
}
