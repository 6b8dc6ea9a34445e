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
 * @param {Question} wording
 * @param {() => Promise<unknown>} action
 */
export async function confirmed(wording, action) {
  if (await agreed(wording)) await attempt(action);
}

/**
 * @param {Question} wording
 * @returns {Promise<boolean>}
 */
export function agreed({ question, effect, yes, wary = false }) {
  // The second half of a double tap may land on this button, unread.
  const agree = (/** @type {MouseEvent} */ tap) => tap.detail < 2 && dialog.close("yes");
  const dialog = /** @type {HTMLDialogElement} */ (
    h(
      "dialog.card",
      { "aria-label": question },
      h("h2", question),
      h("div", effect),
      h(
        "div.row",
        h(wary ? "button.primary" : "button", { onclick: () => dialog.close() }, "Go back"),
        h(wary ? "button" : "button.primary", { onclick: agree }, yes),
      ),
    )
  );
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = () => {
      dialog.remove();
      resolve(dialog.returnValue === "yes");
    };
  });
}
