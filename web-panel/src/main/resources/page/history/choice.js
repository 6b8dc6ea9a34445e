import { h } from "../ui/dom.js";
import { live, redraw } from "../ui/view.js";

/**
 * A row of buttons of which one is pressed. It is left out when there is nothing to choose.
 * @template T
 * @param {string} label
 * @param {(status: Status) => [value: T, label: string][]} options
 * @param {T} first
 */
export function choice(label, options, first) {
  const view = {
    value: first,
    ...live((status) => {
      const all = options(status);
      const group = { role: "group", "aria-label": label };
      return all.length > 1 && h("div.choices", group, all.map(button));
    }),
  };

  /**
   * @param {[T, string]} option
   * @returns {HTMLElement}
   */
  function button([value, text]) {
    const onclick = () => {
      view.value = value;
      redraw();
    };
    return h("button", { "aria-pressed": String(value === view.value), onclick }, text);
  }

  return view;
}

export function meterChoice() {
  return choice("Meter", ({ meters }) => meters.map(({ meter }) => [meter, `Meter ${meter}`]), 1);
}
