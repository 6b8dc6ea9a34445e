// How each kind of value is shown in a text field, and read back from it.
import { parseNumber } from "../ui/form.js";

/** @type {Record<string, string>} */
const ESCAPES = { r: "\r", n: "\n", t: "\t", b: "\b", f: "\f", "\\": "\\" };

/** @param {unknown} value */
export function listOf(value) {
  return value == null ? [] : [value].flat();
}

/**
 * @param {SettingKey} key
 * @param {unknown} value
 */
export function shownAs({ kind }, value) {
  if (kind !== "bytes") return listOf(value).join(kind === "texts" ? ", " : " ");
  return JSON.stringify(String(value ?? ""))
    .slice(1, -1)
    .replaceAll('\\"', '"');
}

/**
 * Nothing for an empty field.
 * @param {SettingKey} key
 * @param {string} text
 */
export function typedAs({ kind, label }, text) {
  // A space can be a separator or a poll.
  if (kind === "bytes") return text ? unescaped(text) : undefined;
  if (!text.trim()) return undefined;
  if (kind === "number") return number(text.trim(), label);
  if (kind === "numbers")
    return text
      .split(/,?[\s;]+/)
      .filter(Boolean)
      .map((each) => number(each, label));
  return kind === "texts"
    ? text
        .split(",")
        .map((each) => each.trim())
        .filter(Boolean)
    : text.trim();
}

/**
 * Manuals give addresses and codes in hex.
 * @param {string} text
 * @param {string} label
 */
function number(text, label) {
  return /^0x[\da-f]+$/i.test(text) ? Number(text) : parseNumber(text, label);
}

/** @param {string} text */
function unescaped(text) {
  return text.replace(
    /\\(?:u([\da-fA-F]{4})|x([\da-fA-F]{2})|([rntbf\\]))/g,
    (_, long, short, letter) =>
      letter ? ESCAPES[letter] : String.fromCharCode(parseInt(long ?? short, 16)),
  );
}
