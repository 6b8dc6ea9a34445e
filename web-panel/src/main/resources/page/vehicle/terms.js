// The limit that the sheet leads to, with its rule, and what looks wrong in the sheet.
import { h, nodes } from "../ui/dom.js";
import { alert } from "../ui/widgets.js";
import { said } from "../ui/wording.js";
import { command } from "../unit/api.js";

export function terms() {
  const element = h("div.part");
  let turn = 0;

  /** @param {Sheet} sheet */
  async function look(sheet) {
    const own = ++turn;
    /** @type {{limit?: string, warnings?: string[]}} Starting says what is missing. */
    const { limit, warnings = [] } = await command("preview", { sheet }).catch(() => ({}));
    const content = [
      limit && alert("idle", [h("b", "Limit: "), limit]),
      warnings.map((warning) => alert("warn", said(warning))),
    ];
    if (own === turn) element.replaceChildren(...nodes(content));
  }

  return { element, look };
}
