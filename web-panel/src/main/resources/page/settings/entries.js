// The control for each kind of key.
import { h } from "../ui/dom.js";
import { labelled, select, textOf } from "../ui/form.js";
import { sentence, words } from "../ui/format.js";
import { noting } from "../ui/problems.js";
import { listOf, shownAs, typedAs } from "./typing.js";

const PLAIN = { autocomplete: "off", autocapitalize: "off", spellcheck: "false" };
const ESCAPES_HINT = "Write a return as \\r, a tab as \\t, and any byte as \\x03.";

/**
 * @param {SettingKey} key
 * @param {Values} values those of its table
 * @param {Placing} placing
 * @returns {Entry}
 */
export function entry(key, values, placing) {
  const value = values[key.key];
  const choices = key.choices ?? (key.kind === "texts" ? placing.offers[key.offers ?? ""] : null);
  if (key.kind === "secret" || key.kind === "pem")
    return filed(key, `${key.key}_file` in values, placing);
  if (key.kind === "flag") return chosen(key, [true, false], value, placing);
  if (!choices) return typed(key, value, placing);
  return key.kind === "texts"
    ? several(key, choices, value, placing)
    : chosen(key, choices, value, placing);
}

/**
 * @param {SettingKey} key
 * @param {HTMLElement} control
 * @param {Placing} placing
 * @param {Child} [beside]
 */
function field(key, control, { prefixes }, beside = key.unit && h("span.beside", key.unit)) {
  control.dataset.paths = prefixes
    .flatMap((prefix) => [prefix + key.key, `${prefix + key.key}_file`])
    .join(" ");
  const hint = [
    key.hint ?? (key.cure && `${sentence(key.cure)}.`),
    key.kind === "bytes" && ESCAPES_HINT,
  ];
  return labelled(key.label, control, hint.filter(Boolean).join(" "), beside);
}

/**
 * @param {HTMLElement} control
 * @param {string} text
 */
function fill(control, text) {
  Object.assign(control, { value: text }).dispatchEvent(new Event("input", { bubbles: true }));
}

/**
 * @param {SettingKey} key
 * @param {unknown} value
 * @param {Placing} placing
 * @returns {Entry}
 */
function typed(key, value, placing) {
  const first = shownAs(key, value);
  const input = h("input", { ...PLAIN, value: first, placeholder: shownAs(key, key.usual) });
  const element = field(key, input, placing);
  const offered = placing.offers[key.offers ?? ""];
  if (offered) {
    const buttons = offered.map((each) =>
      h("button", { type: "button", onclick: () => fill(input, each) }, each),
    );
    element.append(
      buttons.length ? h("div.row.offers", buttons) : h("small", "The unit finds none."),
    );
  }
  const path = placing.prefixes[0] + key.key;
  return {
    element,
    read: (problems) =>
      textOf(input) === first ? value : noting(problems, path, () => typedAs(key, textOf(input))),
  };
}

/**
 * @param {unknown[]} choices
 * @returns {[string, string][]}
 */
function options(choices) {
  return choices.map((each) => [
    String(each),
    typeof each === "boolean" ? (each ? "Yes" : "No") : words(String(each)),
  ]);
}

/**
 * @param {SettingKey} key
 * @param {unknown[]} choices
 * @param {unknown} value
 * @param {Placing} placing
 * @returns {Entry}
 */
function chosen(key, choices, value, placing) {
  const first = String(value ?? key.usual ?? "");
  // A file may spell a choice in a way of its own.
  const all = [...new Set([...choices, ...listOf(value)])];
  const list = select([...(key.usual == null ? blank("Not given") : []), ...options(all)], first);
  return {
    element: field(key, list, placing),
    read: () =>
      textOf(list) === first ? value : all.find((each) => String(each) === textOf(list)),
  };
}

/**
 * @param {string} label
 * @returns {[string, string][]}
 */
function blank(label) {
  return [["", label]];
}

/**
 * A list of choices in their order, which always ends in an empty one.
 * @param {SettingKey} key
 * @param {string[]} choices
 * @param {unknown} value
 * @param {Placing} placing
 * @returns {Entry}
 */
function several(key, choices, value, placing) {
  const first = listOf(value ?? key.usual).map(String);
  const all = options([...new Set([...choices, ...first])]);
  const head = select([...blank("None"), ...all], first[0] ?? "");
  const lists = [head];
  const rest = h("div.stack");
  const picked = () => lists.map(textOf).filter(Boolean);

  /** @param {string} word */
  function add(word) {
    const name = { "aria-label": `${key.label}, ${lists.length + 1}` };
    lists.push(select([...blank("No more"), ...all], word, name));
    rest.append(lists[lists.length - 1]);
  }

  const extend = () => textOf(lists[lists.length - 1]) && add("");
  first.slice(1).forEach(add);
  extend();
  const element = field(key, head, placing);
  element.append(rest);
  element.addEventListener("change", extend);
  return {
    element,
    read: () => (picked().join() === first.join() ? value : picked().length ? picked() : undefined),
  };
}

/**
 * A password or a certificate, which the unit never gives back. It reads as null once removed.
 * @param {SettingKey} key
 * @param {boolean} stored
 * @param {Placing} placing
 * @returns {Entry}
 */
function filed(key, stored, placing) {
  let removed = false;
  const placeholder = stored ? "Stored on the unit" : "";
  const input =
    key.kind === "pem"
      ? h("textarea", { ...PLAIN, rows: 2, placeholder })
      : h("input", { type: "password", autocomplete: "new-password", placeholder });
  const remove = h(
    "button",
    { type: "button", "aria-pressed": "false", onclick: toggle },
    "Remove",
  );

  function toggle() {
    removed = !removed;
    remove.setAttribute("aria-pressed", String(removed));
    input.setAttribute("placeholder", removed ? "Will be removed" : placeholder);
    fill(input, "");
  }

  const element = field(key, input, placing, stored && remove);
  if (key.kind === "pem") element.append(picker(key.label, input));
  return { element, read: () => textOf(input) || (removed ? null : undefined) };
}

/**
 * @param {string} label
 * @param {HTMLElement} target
 */
function picker(label, target) {
  const input = /** @type {HTMLInputElement} */ (
    h("input", { type: "file", "aria-label": `File of: ${label}` })
  );
  input.onchange = async () =>
    fill(target, (await input.files?.[0]?.slice(0, 100_000).text()) ?? "");
  return h("div.control", input);
}
