import { h } from "./ui/dom.js";
import { form, labelled, textOf } from "./ui/form.js";
import { logIn, owner, refreshSession, session } from "./unit/api.js";

/** @type {Record<string, {name: string, locked: string, command: string}>} */
const WORDS = {
  unit: {
    name: "It goes into the record of each check and test.",
    locked: "The panel is read-only",
    command: "sootline provision password --config FILE",
  },
  server: {
    name: "It is noted with each key that you approve.",
    locked: "Nobody can log in yet",
    command: "sootline server password --data DIR",
  },
};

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
      labelled("Your name", name, WORDS[owner].name),
      labelled(`The ${owner}'s password`, password),
      h("button.primary", "Log in"),
    ),
  );
}

function readOnly() {
  return h(
    "section.card.narrow",
    h("h1", WORDS[owner].locked),
    h("p", `This ${owner} has no password yet. To set one, run this on the ${owner}:`),
    h("code", WORDS[owner].command),
    h("button.primary", { onclick: refreshSession }, "I have set it"),
  );
}
