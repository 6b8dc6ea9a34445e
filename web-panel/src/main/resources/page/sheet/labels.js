// Turns the keys and tables of a sheet into the words of a form.
import { words } from "../ui/format.js";

/** @type {Record<string, string>} A key ends with its unit. Longer endings come first. */
const UNITS = {
  _g_kwh: "g/kWh",
  _g_kg: "g/kg",
  _lb_h: "lb/h",
  _lbft: "lb·ft",
  _inh2o: "inH₂O",
  _inhg: "inHg",
  _peak_nm: "nm",
  _nm: "N·m",
  _rpm: "rpm",
  _hp: "hp",
  _kw: "kW",
  _kpa: "kPa",
  _cfm: "cfm",
  _pct: "%",
  _min: "min",
  _ft: "ft",
  _in: "in",
  _mm: "mm",
  _m: "m",
  _l: "L",
  _f: "°F",
  _c: "°C",
  _s: "s",
};

/** @type {Record<string, string>} */
const LABELS = {
  id: "Serial number",
  number: "Test number",
  hours: "Hours of use",
  fuel_f: "Fuel temperature",
  intake_air_f: "Intake air temperature",
  led_peak_nm: "LED peak",
};

/** @type {Record<string, string>} */
const HEADINGS = {
  test: "Site and people",
  engine: "More about the engine",
  meter: "More about the meter",
  limits: "Limits, % opacity",
  deterioration: "Deterioration factors",
  conditions: "Conditions today",
  warm_up: "The engine's warm-up",
  nte: "Not-to-exceed rules",
};

/** @param {string} key */
function ending(key) {
  return Object.keys(UNITS).find((suffix) => key.endsWith(suffix)) ?? "";
}

/** @param {string} key */
export function unitOf(key) {
  return UNITS[ending(key)] ?? "";
}

/** @param {string} key */
export function labelOf(key) {
  const name = words(key.slice(0, key.length - ending(key).length));
  return LABELS[key] ?? name.replace(/\b(egr|fsn|bsfc|nte|aecd)\b/gi, (word) => word.toUpperCase());
}

/** @param {string} table */
export function headingOf(table) {
  return HEADINGS[table] ?? words(table);
}
