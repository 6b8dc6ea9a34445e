import { h } from "../ui/dom.js";
import { alert } from "../ui/widgets.js";
import { said } from "../ui/wording.js";

/** @type {Record<Finding["level"], Tone>} */
const TONES = { ok: "good", note: "idle", warning: "warn", fault: "bad" };

/**
 * What the unit found when it tried an instrument or a broker.
 * @param {Finding[]} findings
 */
export function findingList(findings) {
  return h(
    "div.stack",
    findings.map(({ level, text }) => alert(TONES[level], said(text))),
  );
}
