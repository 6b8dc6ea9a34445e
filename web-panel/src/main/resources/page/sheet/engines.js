// The sheets that are saved on the unit.
import { command, request } from "../unit/api.js";

/** What one test measures. Yesterday's barometer must never pass for today's. */
const OF_THE_DAY = [
  "test",
  "conditions",
  "warm_up",
  "equipment",
  "replicate",
  "engine.hours",
  "engine.preconditioning_power_hp",
  "engine.preconditioning_power_kw",
  "nte.starting_s",
  "nte.emergency_aecd_s",
  "nte.regeneration.fraction",
];

/** @returns {Promise<Map<string, Sheet>>} */
export async function savedEngines() {
  return new Map(Object.entries(await request("engines")));
}

/**
 * The part of a sheet that belongs to the engine, not to one test.
 * @param {Sheet} sheet
 */
export function lasting(sheet) {
  const copy = structuredClone(sheet);
  for (const name of OF_THE_DAY) {
    const path = name.split(".");
    const key = path.pop() ?? "";
    delete path.reduce((table, part) => table?.[part], copy)?.[key];
  }
  return copy;
}

/**
 * Saves a sheet's file under the file's name, and returns that name.
 * @param {File} file
 */
export async function importEngine(file) {
  if (file.size > 100_000) throw new Error(`${file.name} is too large; choose the sheet's TOML`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const name = file.name.replace(/(\.toml|\.txt)+$/i, "").trim();
  await command("save-engine", { name, sheet: decode(bytes) });
  return name;
}

/**
 * Editors on Windows save UTF-16 and Windows-1252 too.
 * @param {Uint8Array} bytes
 */
function decode(bytes) {
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
