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
export function notches({ progress: { modes, next_notch }, notch_by_command, undo }) {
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
    undo && undoing(undo, modes),
    h(
      "small",
      notch_by_command
        ? "Press a notch at the moment when the throttle moves to it."
        : "The unit reads the notch from the locomotive.",
    ),
  );
}

/**
 * @param {NonNullable<Test["undo"]>} press
 * @param {NotchMode[]} modes
 */
function undoing({ notch, back_to, left_s }, modes) {
  const [pressed, before] = [notch, back_to].map((own) => modes.find(({ name }) => name === own));
  const onclick = () => attempt(() => command("undo-notch"));
  return [
    h("button", { onclick }, `Undo ${pressed?.label ?? "the last press"}`),
    h(
      "small",
      `Wrong button? You can undo it for ${left_s} s more`,
      before && `, and ${before.label} goes on with its time`,
      ". If the throttle did move, then press its notch.",
    ),
  ];
}
