// What stands between a test under way and its verdict, and the word that settles it.
import { h } from "../ui/dom.js";
import { confirmed } from "../ui/notice.js";
import { alert } from "../ui/widgets.js";
import { said } from "../ui/wording.js";
import { command } from "../unit/api.js";

/**
 * Each doubt, then each other warning.
 * @param {Test} test
 */
export function doubtsAndWarnings({ phase, progress: { doubts, warnings } }) {
  const others = warnings.filter((warning) => !doubts.some(({ message }) => message === warning));
  return [
    doubts.map((each) => doubt(each, phase)),
    others.map((warning) => alert("warn", said(warning))),
  ];
}

/**
 * @param {Doubt} doubt
 * @param {Test["phase"]} phase
 */
function doubt({ message, confirm: key, label, hint, meter }, phase) {
  const wording = {
    question: `${label}?`,
    effect: `Confirm ${hint}. It holds for this test only, and the record shows it with your name.`,
    yes: "I confirm it",
  };
  const onclick = () => confirmed(wording, () => command("confirm", { key, meter }));
  const lastChance = key && phase === "drift-check" && " Settle it before the last check.";
  return alert(
    "warn",
    [
      h("b", "In doubt. "),
      said(message),
      h("small", "The test cannot pass while this stands.", lastChance),
    ],
    key && h("button", { onclick }, "Confirm…"),
  );
}
