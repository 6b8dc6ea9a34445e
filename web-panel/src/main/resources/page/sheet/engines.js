// The sheets that are saved on the unit.
import { command, request } from "../unit/api.js";

/** @returns {Promise<Map<string, Sheet>>} */
export async function savedEngines() {
  return new Map(Object.entries(await request("engines")));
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
