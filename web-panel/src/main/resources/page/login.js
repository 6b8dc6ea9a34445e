import { h } from "./ui/dom.js";
import { form, labelled, textOf } from "./ui/form.js";
import { logIn, refreshSession, session } from "./unit/api.js";

/** @returns {View} */
export function loginScreen() {
  return { element: session.password_set ? login() : readOnly() };
}

function login() {
  const name = h("input", { name: "name", autocomplete: "username", maxlength: 64 });
  const password = h("input", {
    name: "password",
    type: "password",
    autocomplete: "current-password",
    required: true,
  });
  return h(
    "section.card.narrow",
    h("h1", "Log in"),
    form(
      () => logIn(textOf(name), textOf(password)),
      labelled("Your name", name, "It goes into the record of each check and test."),
      labelled("The unit's password", password),
      h("button.primary", "Log in"),
    ),
  );
}

function readOnly() {
  return h(
    "section.card.narrow",
    h("h1", "The panel is read-only"),
    h("p", "This unit has no password yet. To set one, run this on the unit:"),
    h("code", "sootline provision password --config FILE"),
    h("button.primary", { onclick: refreshSession }, "I have set it"),
  );
}
