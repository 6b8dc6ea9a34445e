// One key of a sheet as a control. Its choices, or else the type of its example, decide the kind.
import { h } from "../ui/dom.js";
import { labelled, parseNumber, select, textOf } from "../ui/form.js";
import { sentence } from "../ui/format.js";
import { pathsOf } from "./paths.js";
import { unitChoice } from "./unit-choice.js";

/** @type {[string, string][]} */
const YES_NO = [
  ["true", "Yes"],
  ["false", "No"],
];

/**
 * @param {Field} field
 * @param {Record<string, unknown>} table what the sheet has in the field's table
 */
export function sheetField(field, table) {
  const { keys, units, label, example, hint } = field;
  const [given = keys[0], ...repeats] = keys.filter((key) => key in table);
  const control = controlFor(field, toText(table[given]));
  control.setAttribute("name", pathsOf(field)[0]);
  const choice = keys.length > 1 ? unitChoice(field, given, control) : null;
  const help = [
    sentence(hint),
    isRows(example) && "One pair on each line, with a space between",
    ...repeats.map(
      (key) =>
        `The sheet also gave ${toText(table[key])} ${units[keys.indexOf(key)]}, now left out`,
    ),
  ];
  const title = !choice && units[0] ? `${label}, ${units[0]}` : label;
  const element = labelled(title, control, help.filter(Boolean).join(". "), choice?.element);
  element.append(choice?.note ?? "");
  return {
    element,
    control,
    /**
     * Throws where the entry cannot be read, and then leaves it in the table as it was typed.
     * @param {Record<string, unknown>} into gets what was entered; a blank takes the key out
     */
    write(into) {
      const key = choice?.key() ?? given;
      for (const key of keys) delete into[key];
      const text = textOf(control).trim();
      // A file may hold a form that the control cannot parse, such as a list for one figure.
      const untouched = text === toText(table[given]);
      if (!text) return;
      into[key] = untouched ? table[given] : text;
      if (!untouched || !takenAsItIs(table[given], example))
        into[key] = parse(text, example, label);
    },
  };
}

/**
 * Text that starts like a figure is one that was half typed. Other text, such as "Tier 2", is for
 * the unit to take or refuse.
 * @param {unknown} value
 * @param {unknown} example
 */
function takenAsItIs(value, example) {
  if (typeof value !== "string") return true;
  return !Array.isArray(example) && !/^[-+−]?[\d.,\s]*$/.test(value);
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
 * @param {Field} field
 * @param {string} text the sheet's value
 */
function controlFor({ example, choices }, text) {
  /** @type {[string, string][]} */
  const options = typeof example === "boolean" ? YES_NO : choices.map((word) => [word, word]);
  if (options.length > 0) {
    // A value that is not on offer stays in sight, for the unit to take or refuse.
    const odd = text && !options.some(([value]) => value === text);
    return select([["", "Not given"], ...(odd ? options.concat([[text, text]]) : options)], text);
  }
  if (isRows(example)) {
    return h("textarea", { rows: 6, placeholder: `e.g.\n${toText(example)}` }, text);
  }
  return h("input", {
    value: text,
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
