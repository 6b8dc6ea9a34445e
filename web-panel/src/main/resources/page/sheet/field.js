// One key of a sheet as a control. The type of its example decides the kind.
import { h } from "../ui/dom.js";
import { labelled, parseNumber, select, textOf } from "../ui/form.js";
import { hintOf, labelOf, unitOf } from "./labels.js";

/** @type {[string, string][]} */
const YES_NO = [
  ["", "Not given"],
  ["true", "Yes"],
  ["false", "No"],
];

/**
 * @param {Field} field
 * @param {Record<string, unknown>} table what the sheet has in the field's table
 * @param {string} prefix goes before its label, to tell several meters apart
 */
export function sheetField({ keys, example, hint, table: tableName }, table, prefix) {
  const given = keys.find((key) => key in table) ?? keys[0];
  const label = prefix + labelOf(keys[0]);
  const control = controlFor(example, table[given]);
  control.setAttribute("name", `${tableName}.${keys[0]}`);
  const units = select(
    keys.map((key) => [key, unitOf(key) || labelOf(key)]),
    given,
    { "aria-label": `Unit of ${label}` },
  );
  const unit = keys.length === 1 && unitOf(given) ? `, ${unitOf(given)}` : "";
  const rows = isRows(example) && "One pair on each line, with a space between";
  const help = [hintOf(keys[0], hint), rows].filter(Boolean).join(". ");
  return {
    element: labelled(label + unit, control, help, keys.length > 1 && units),
    /** @param {Record<string, unknown>} into gets what was entered; a blank takes the key out */
    write(into) {
      for (const key of keys) delete into[key];
      const text = textOf(control).trim();
      // A file may hold a form that the control cannot parse, such as a list for one figure.
      const untouched = text === toText(table[given]);
      if (text) into[textOf(units)] = untouched ? table[given] : parse(text, example, label);
    },
  };
}

/**
 * @param {unknown} value
 * @returns {value is unknown[][]}
 */
function isRows(value) {
  return Array.isArray(value) && Array.isArray(value[0]);
}

/** @param {unknown} value */
function toText(value) {
  if (isRows(value)) return value.map((row) => row.join(" ")).join("\n");
  return Array.isArray(value) ? value.join(" ") : String(value ?? "");
}

/**
 * @param {unknown} example
 * @param {unknown} value
 */
function controlFor(example, value) {
  if (typeof example === "boolean") return select(YES_NO, toText(value));
  if (isRows(example)) {
    return h("textarea", { rows: 6, placeholder: `e.g.\n${toText(example)}` }, toText(value));
  }
  return h("input", {
    value: toText(value),
    placeholder: (/\d/.test(toText(example)) ? "e.g. " : "") + toText(example),
    inputmode: typeof example === "number" && "decimal",
    autocomplete: "off",
    autocapitalize: "off",
  });
}

/**
 * @param {string} text
 * @param {unknown} example
 * @param {string} label
 * @returns {unknown}
 */
function parse(text, example, label) {
  if (Array.isArray(example)) {
    // Points typed as "600,800" have no other separator; in "600 800,5" the comma is a decimal one.
    const between = isRows(example) ? /\n/ : /[\s;]/.test(text) ? /,?[\s;]+/ : /,/;
    return text
      .split(between)
      .filter((part) => part.trim())
      .map((part) => parse(part.trim(), example[0], label));
  }
  if (typeof example === "number") return parseNumber(text, label);
  return typeof example === "boolean" ? text === "true" : text;
}
