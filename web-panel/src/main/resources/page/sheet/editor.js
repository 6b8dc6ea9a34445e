// The form of one procedure's sheet: what it needs first, then each optional table, folded.
import { h } from "../ui/dom.js";
import { sheetField } from "./field.js";
import { headingOf } from "./labels.js";

/**
 * @param {Sheet} sheet
 * @param {string} name
 * @param {number} index which meter, under `meter`
 * @returns {Record<string, unknown>} the table, which is added if the sheet lacks it
 */
function tableOf(sheet, name, index) {
  if (name !== "meter") return name.split(".").reduce((table, part) => (table[part] ??= {}), sheet);
  sheet.meter = [sheet.meter ?? []].flat();
  return (sheet.meter[index] ??= {});
}

/**
 * @param {Procedure} procedure
 * @param {Sheet} sheet
 * @param {Meter[]} meters
 */
export function sheetEditor(procedure, sheet, meters) {
  const start = structuredClone(sheet);
  const entries = procedure.fields.flatMap((field) =>
    (field.table === "meter" ? meters : [null]).map((meter, index) => {
      const prefix = meter && meters.length > 1 ? `Meter ${meter.meter}: ` : "";
      const configured = field.keys[0] === "path_length_m" && meter?.path_length_m;
      const hint = configured ? `${field.hint}; ${configured} if left blank` : field.hint;
      const table = tableOf(start, field.table, index);
      return { field, index, ...sheetField({ ...field, hint }, table, prefix) };
    }),
  );
  const grid = (/** @type {typeof entries} */ some) =>
    h("div.fields", ...some.map((entry) => entry.element));
  const optional = entries.filter(({ field }) => !field.required);
  const others = otherKeys(procedure, sheet);
  return {
    element: h(
      "section.card",
      h("h2", "Engine and meter"),
      grid(entries.filter(({ field }) => field.required)),
      others.length > 0 && h("small", `Also kept from the saved sheet: ${others.join(", ")}.`),
      h(
        "div",
        [...new Set(optional.map(({ field }) => field.table))].map((table) =>
          h(
            "details",
            h("summary", headingOf(table)),
            grid(optional.filter(({ field }) => field.table === table)),
          ),
        ),
      ),
    ),
    /** The sheet as it now stands. Throws if a figure cannot be read. */
    read() {
      const next = structuredClone(sheet);
      for (const { field, index, write } of entries) write(tableOf(next, field.table, index));
      return withoutEmptyTables(next);
    },
  };
}

/**
 * @template {Record<string, any>} Table
 * @param {Table} table
 */
function withoutEmptyTables(table) {
  for (const [name, inner] of Object.entries(table)) {
    if (isTable(inner) && Object.keys(withoutEmptyTables(inner)).length === 0) delete table[name];
  }
  return table;
}

/** @param {unknown} value */
function isTable(value) {
  return value?.constructor === Object;
}

/**
 * @param {Record<string, any>} table
 * @returns {string[]} the dotted name of each key
 */
function keysIn(table) {
  return Object.entries(table).flatMap(([name, value]) => {
    const tables = name === "meter" ? [value].flat() : isTable(value) ? [value] : null;
    return tables?.flatMap(keysIn).map((key) => `${name}.${key}`) ?? [name];
  });
}

/**
 * What a sheet holds that the form has no field for, such as a zone's excluded regions.
 * @param {Procedure} procedure
 * @param {Sheet} sheet
 */
function otherKeys({ fields }, sheet) {
  const known = fields.flatMap(({ table, keys }) => keys.map((key) => `${table}.${key}`));
  const replaced = /^(procedure|trace|test\.date|meter\.(before|after|recheck|warm_up_min))\b/;
  return [...new Set(keysIn(sheet))].filter((key) => !known.includes(key) && !replaced.test(key));
}

/**
 * The part of a sheet that another procedure has fields for. Limits differ, so they stay behind.
 * @param {Sheet} sheet
 * @param {Procedure} procedure
 */
export function carriedOver(sheet, { name, fields }) {
  /** @type {Sheet} */
  const next = { procedure: name };
  for (const { table, keys } of fields.filter((field) => field.table !== "limits")) {
    [sheet[table] ?? []].flat().forEach((old, index) => {
      for (const key of keys.filter((key) => key in old)) {
        tableOf(next, table, index)[key] = old[key];
      }
    });
  }
  return next;
}
