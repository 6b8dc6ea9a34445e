import { h } from "../ui/dom.js";
import { alert } from "../ui/widgets.js";
import { said } from "../ui/wording.js";

/** @type {Record<string, Tone>} */
const TONES = { warning: "warn", fault: "bad" };

/**
 * What the unit found when it tried an instrument or a broker.
 * @param {Finding[]} findings
 */
export function findingList(findings) {
  const grave = findings.filter(({ level }) => level in TONES);
  const others = findings.filter((finding) => !grave.includes(finding));
  return h(
    "div.stack",
    grave.map(({ level, text }) => alert(TONES[level], said(text))),
    others.length > 0 &&
      alert(
        grave.length ? "idle" : "good",
        others.map(({ text }) => h("p", said(text))),
      ),
  );
}
