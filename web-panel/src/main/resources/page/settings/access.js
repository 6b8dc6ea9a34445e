// The unit's password, and the tokens of programs.
import { h } from "../ui/dom.js";
import { form, labelled, textOf } from "../ui/form.js";
import { confirmed } from "../ui/notice.js";
import { Refused } from "../ui/problems.js";
import { alert, item } from "../ui/widgets.js";
import { post, refreshSession, request } from "../unit/api.js";

export async function accessCards() {
  return h("div.stack", passwordCard(), await tokensCard());
}

/**
 * @param {string} name
 * @param {string} autocomplete
 */
function secret(name, autocomplete) {
  return h("input", { name, type: "password", autocomplete });
}

function passwordCard() {
  const present = secret("password", "current-password");
  const next = secret("new_password", "new-password");
  const again = secret("again", "new-password");

  async function change() {
    if (textOf(next) !== textOf(again)) {
      throw new Refused([{ path: "again", problem: "is not the same; type both again" }]);
    }
    await post("password", { password: textOf(present), new_password: textOf(next) });
    await refreshSession();
  }

  return h(
    "section.card",
    h("h1", "Password"),
    form(
      change,
      labelled("Present password", present),
      labelled("New password", next, "Everyone is logged out, you too. Tokens go on working."),
      labelled("New password, again", again),
      h("button.primary", "Change the password"),
    ),
  );
}

async function tokensCard() {
  const list = h("ul.list");
  const made = h("div.part");
  const name = h("input", { name: "name", autocomplete: "off", autocapitalize: "off" });
  const password = secret("password", "current-password");

  async function refresh() {
    /** @type {string[]} */
    const names = await request("tokens");
    list.replaceChildren(
      ...names.map((each) =>
        item(each, "", h("button", { onclick: () => revoke(each) }, "Revoke")),
      ),
    );
  }

  /** @param {string} token its name */
  function revoke(token) {
    const wording = {
      question: `Revoke ${token}?`,
      effect: "The program that uses it is shut out at once.",
      yes: "Revoke it",
    };
    confirmed(wording, async () => {
      await post("tokens/revoke", { name: token });
      made.replaceChildren();
      await refresh();
    });
  }

  async function make() {
    const { token } = await post("tokens", { name: textOf(name), password: textOf(password) });
    made.replaceChildren(alert("good", ["Copy it now. It is not shown again. ", h("code", token)]));
    [name, password].forEach((input) => Object.assign(input, { value: "" }));
    await refresh();
  }

  await refresh();
  return h(
    "section.card",
    h("h2", "Tokens"),
    h("p", "A token lets a program do all that a login may."),
    list,
    made,
    form(
      make,
      labelled("Name of the token", name),
      labelled("The unit's password", password),
      h("button", "Make a token"),
    ),
  );
}
