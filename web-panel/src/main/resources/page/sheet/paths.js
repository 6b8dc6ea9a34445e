// Finds and removes the entries of a sheet by their paths, such as `table.key`.

/** The table that a sheet has once for each meter. */
export const METER = "meter";

/**
 * @param {unknown} value
 * @returns {value is Record<string, any>}
 */
function isTable(value) {
  return value?.constructor === Object;
}

/**
 * @param {Field} field
 * @returns {string[]} its path in each of its units
 */
export function pathsOf({ table, keys }) {
  return keys.map((key) => (table ? `${table}.${key}` : key));
}

/**
 * @param {Sheet} sheet
 * @param {string} path empty for the top level
 * @param {number} index which meter, under `meter`
 * @returns {Record<string, unknown>} the table, which is added if the sheet lacks it
 */
export function tableOf(sheet, path, index) {
  /** @type {Record<string, any>} */
  let table = sheet;
  for (const part of path.split(".").filter(Boolean)) {
    const perMeter = table === sheet && part === METER;
    if (perMeter) table[part] = [table[part] ?? []].flat();
    const [outer, place] = perMeter ? [table[part], index] : [table, part];
    if (!isTable(outer[place])) outer[place] = {};
    table = outer[place];
  }
  return table;
}

/**
 * @param {Sheet} sheet
 * @param {string} path empty for the top level
 * @returns {Record<string, any>[]} the table, or each of them where it repeats
 */
export function tablesAt(sheet, path) {
  /** @type {Record<string, any>[]} */
  let tables = [sheet];
  for (const part of path.split(".").filter(Boolean)) {
    tables = tables.flatMap((table) => table[part]).filter(isTable);
  }
  return tables;
}

/**
 * @param {string} path
 * @returns {[table: string, key: string]}
 */
function split(path) {
  const dot = path.lastIndexOf(".");
  return [path.slice(0, Math.max(0, dot)), path.slice(dot + 1)];
}

/**
 * @param {Sheet} sheet
 * @param {string} path
 * @returns {unknown}
 */
export function valueAt(sheet, path) {
  const [table, key] = split(path);
  return tablesAt(sheet, table)[0]?.[key];
}

/**
 * A copy that lacks these keys and tables, and any table that is then empty.
 * @param {Sheet} sheet
 * @param {string[]} paths
 */
export function without(sheet, paths) {
  const copy = structuredClone(sheet);
  for (const [table, key] of paths.map(split)) {
    for (const each of tablesAt(copy, table)) delete each[key];
  }
  return withoutEmptyTables(copy);
}

/**
 * A copy whose blanks at these paths are filled from another sheet.
 * @param {Sheet} sheet
 * @param {Sheet} other
 * @param {string[]} paths
 */
export function overlaid(sheet, other, paths) {
  const copy = structuredClone(sheet);
  for (const [table, key] of paths.map(split)) {
    tablesAt(other, table).forEach((from, index) => {
      if (key in from) tableOf(copy, table, index)[key] ??= from[key];
    });
  }
  return copy;
}

/**
 * @template {Record<string, any>} Table
 * @param {Table} table
 */
export function withoutEmptyTables(table) {
  for (const [name, inner] of Object.entries(table)) {
    if (isTable(inner) && Object.keys(withoutEmptyTables(inner)).length === 0) delete table[name];
  }
  return table;
}

/**
 * @param {Record<string, any>} table
 * @returns {string[]} the path of each entry, once
 */
export function pathsIn(table) {
  const paths = Object.entries(table).flatMap(([name, value]) => {
    const tables = [value].flat();
    if (!tables.every(isTable)) return [name];
    return tables.flatMap(pathsIn).map((path) => `${name}.${path}`);
  });
  return [...new Set(paths)];
}
