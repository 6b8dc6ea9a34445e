// Tells the technician why something was refused, and asks before what cannot be undone.
import { h } from "./dom.js";
import { sentence } from "./format.js";
import { redraw } from "./view.js";
import { alert } from "./widgets.js";

export const notices = h("aside.notices", { "aria-label": "Messages" });

export function dismiss() {
  notices.replaceChildren();
}

/** @param {unknown} error */
export function messageOf(error) {
  return sentence(error instanceof Error ? error.message : String(error));
}

/**
 * Runs an action. If it fails, the reason stays on the screen until the next one.
 * @param {() => Promise<unknown>} action
 */
export async function attempt(action) {
  dismiss();
  try {
    await action();
  } catch (error) {
    const close = h("button", { onclick: dismiss }, "Close");
    notices.replaceChildren(alert("bad", messageOf(error), close));
  }
  redraw();
}

/**
 * Runs an action once the technician has agreed.
 * @param {{question: string, effect: string, yes: string}} wording
 * @param {() => Promise<unknown>} action
 */
export function confirmed({ question, effect, yes }, action) {
  const agree = () => {
    dialog.close();
    attempt(action);
  };
  const dialog = /** @type {HTMLDialogElement} */ (
    h(
      "dialog.card",
      { "aria-label": question, onclose: () => dialog.remove() },
      h("h2", question),
      h("p", effect),
      h(
        "div.row",
        h("button", { onclick: () => dialog.close() }, "Go back"),
        h("button.primary", { onclick: agree }, yes),
      ),
    )
  );
  document.body.append(dialog);
  dialog.showModal();
}
