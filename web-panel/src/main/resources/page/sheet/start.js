// Starts a test, but first says all that is wrong in its sheet, and what would make it vain.
import { h } from "../ui/dom.js";
import { agreed } from "../ui/notice.js";
import { Refused } from "../ui/problems.js";
import { said } from "../ui/wording.js";
import { command } from "../unit/api.js";
import { setDraft } from "./draft.js";

/**
 * @param {Typed} typed
 * @returns {Promise<boolean>} whether it has started
 */
export async function startTest({ sheet, problems: unread }) {
  /** @type {{problems: Problem[], cautions?: string[]}} */
  const { problems, cautions = [] } = await command("preview", { sheet });
  if (unread.length + problems.length > 0) throw new Refused([...unread, ...problems]);
  const wording = {
    question: "Start a test that is unlikely to count?",
    effect: h(
      "ul.reasons",
      cautions.map((caution) => h("li", said(caution))),
    ),
    yes: "Start anyway",
    wary: true,
  };
  if (cautions.length > 0 && !(await agreed(wording))) return false;
  await command("start", { sheet });
  setDraft("", { procedure: sheet.procedure });
  return true;
}
