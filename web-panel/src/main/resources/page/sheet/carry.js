// What of a sheet goes on to another test, or to another procedure.
import { tableOf, tablesAt, without } from "./paths.js";

/**
 * The part that belongs to the engine. Yesterday's barometer must never pass for today's.
 * @param {Sheet} sheet
 * @param {Procedure} procedure
 */
export function lasting(sheet, procedure) {
  return without(sheet, procedure.of_the_day);
}

/**
 * The part that another procedure has fields for. Limits and confirmations stay behind.
 * @param {Sheet} sheet
 * @param {Procedure} procedure
 */
export function carriedOver(sheet, { name, fields, limits, confirmations }) {
  /** @type {Sheet} */
  const next = { procedure: name };
  for (const { table, keys } of fields) {
    tablesAt(sheet, table).forEach((old, index) => {
      const into = tableOf(next, table, index);
      for (const key of keys.filter((key) => key in old)) into[key] = old[key];
    });
  }
  return without(next, [...limits, ...confirmations]);
}
