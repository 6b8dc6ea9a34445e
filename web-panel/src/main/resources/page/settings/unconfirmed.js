import { h } from "../ui/dom.js";
import { timer } from "../ui/format.js";
import { attempt } from "../ui/notice.js";
import { alert } from "../ui/widgets.js";
import { command, session } from "../unit/api.js";

/**
 * Says on every screen that a change will undo itself.
 * @param {Status} status
 */
export function unconfirmedChange({ settings_undo_in_s: leftS }) {
  /** @param {string} name */
  const send = (name) => ({ onclick: () => attempt(() => command(name)) });
  return (
    leftS != null &&
    alert("busy", [
      h("p", `The changed settings undo themselves in ${timer(leftS)}, unless you keep them.`),
      session.name
        ? h(
            "div.row",
            h("button.primary", send("keep-settings"), "Keep them"),
            h("button", send("undo-settings"), "Undo"),
          )
        : h("a.button", { href: "#/settings" }, "Log in to keep them"),
    ])
  );
}
