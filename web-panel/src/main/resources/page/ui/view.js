// The few ways in which parts of the page follow the status.
import { h, nodes, patch } from "./dom.js";

/** Draws the page again after a change of its own state. */
export function redraw() {
  dispatchEvent(new Event("redraw"));
}

/**
 * An element whose content is built anew at each `draw`.
 * @param {HTMLElement} element
 * @param {() => Child} content
 */
export function drawn(element, content) {
  return { element, draw: () => patch(element, nodes(content())) };
}

/**
 * A view that is a function of the status. It may hold buttons, but no text field or chart.
 * @param {(status: Status) => Child} content
 * @returns {Required<View>}
 */
export function live(content) {
  const element = h("div.part");
  return { element, update: (status) => patch(element, nodes(content(status))) };
}

/**
 * An element of fixed nodes and other views.
 * @param {string} selector
 * @param {(View | HTMLElement)[]} parts
 * @returns {Required<View>}
 */
export function layout(selector, ...parts) {
  /** @type {View[]} */
  const views = parts.map((part) => (part instanceof Element ? { element: part } : part));
  return {
    element: h(selector, ...views.map((view) => view.element)),
    update: (status) => views.forEach((view) => view.update?.(status)),
  };
}

/**
 * Shows one view for as long as a key stays the same, then opens the next.
 * @param {(status: Status) => string} keyOf
 * @param {(key: string, status: Status) => View} open
 * @returns {Required<View>}
 */
export function chosen(keyOf, open) {
  const element = h("div.part");
  /** @type {{key: string, view: View} | undefined} */
  let shown;
  return {
    element,
    update(status) {
      const key = keyOf(status);
      if (shown?.key !== key) {
        shown = { key, view: open(key, status) };
        element.replaceChildren(shown.view.element);
      }
      shown.view.update?.(status);
    },
  };
}
