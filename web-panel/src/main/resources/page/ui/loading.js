import { h } from "./dom.js";
import { messageOf } from "./notice.js";
import { chosen, redraw } from "./view.js";
import { alert } from "./widgets.js";

/**
 * A view that first has to ask the unit for something, and offers to ask again if that fails.
 * @param {() => Promise<View | HTMLElement>} load
 */
export function loading(load) {
  /** @type {View} */
  let view;
  let changes = 0;

  /** @param {View | HTMLElement} next */
  function show(next) {
    view = next instanceof Element ? { element: next } : next;
    changes++;
  }

  function start() {
    show(h("p.muted", "Loading…"));
    const again = h("button", { onclick: start }, "Try again");
    load()
      .catch((error) => alert("bad", messageOf(error), again))
      .then(show)
      .then(redraw);
  }

  start();
  return chosen(
    () => String(changes),
    () => view,
  );
}
