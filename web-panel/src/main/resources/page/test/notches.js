// A locomotive's notches, each with its timer.
import { h } from "../ui/dom.js";
import { timer } from "../ui/format.js";
import { icon } from "../ui/icons.js";
import { attempt } from "../ui/notice.js";
import { alert } from "../ui/widgets.js";
import { said } from "../ui/wording.js";
import { command } from "../unit/api.js";

/** @type {Record<NotchMode["state"], Tone>} */
const TONES = { pending: "idle", running: "busy", done: "good", void: "bad", skipped: "idle" };

/** @param {Test} test */
export function notches({ progress: { modes, next_notch }, notch_by_command }) {
  if (!modes) return null;

  /** @param {NotchMode} mode */
  function notch({ name, label, state, seconds, required }) {
    const waiting = name === next_notch ? "next" : required ? "to do" : "if fitted";
    const onclick = () => attempt(() => command("notch", { notch: name }));
    const timed = state !== "pending" && state !== "skipped";
    return h(
      `${notch_by_command ? "button" : "div"}.notch.${TONES[state]}`,
      notch_by_command ? { onclick } : {},
      h("b", label),
      h("span", icon(TONES[state]), timed ? timer(seconds) : ""),
      h("small", state === "pending" ? waiting : state),
    );
  }

  return h(
    "section.card",
    h("h2", "Notches"),
    modes
      .filter((mode) => mode.state === "void")
      .map(({ label, reasons }) =>
        alert("bad", [h("b", `${label} is void. `), reasons.map(said).join(". ")]),
      ),
    h("div.notches", modes.map(notch)),
    h(
      "small",
      notch_by_command
        ? "Press a notch at the moment when the throttle moves to it."
        : "The unit reads the notch from the locomotive.",
    ),
  );
}

/**
 * It stays in sight, wherever the warnings of a wrong press have pushed the buttons.
 * @param {Test} test
 */
export function undoBar({ undo, progress: { modes = [] } }) {
  if (!undo) return null;
  const label = (/** @type {string | null} */ own) => modes.find(({ name }) => name === own)?.label;
  const before = label(undo.back_to);
  const onclick = () => attempt(() => command("undo-notch"));
  return h(
    "section.card.undo",
    h("button", { onclick }, `Undo ${label(undo.notch) ?? "the press"}`),
    h(
      "small",
      `Wrong button? ${undo.left_s} s left. `,
      before && `${before} goes on with its time.`,
    ),
  );
}
