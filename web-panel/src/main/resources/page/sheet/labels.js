// Turns the keys and tables of a sheet into the words of a form.
import { sentence, words } from "../ui/format.js";

/** @type {Record<string, string>} A key ends with its unit. Longer endings come first. */
const UNITS = {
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
  lug_curve: "Lug curve, rpm and N·m",
  peak_3s: "3-second peak",
  peak_30s: "30-second peak",
  on_off: "On/off signal",
};

/** @type {Record<string, string>} */
const HEADINGS = {
  test: "Site and people",
  engine: "More about the engine",
  meter: "More about the meter",
  deterioration: "Deterioration factors",
  conditions: "Conditions today",
  warm_up: "The engine's warm-up",
  nte: "Not-to-exceed rules",
  "nte.regeneration": "Regeneration",
  "nte.cold": "Cold operation (defaults unconfirmed)",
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

/**
 * A sheet's comment, in the words of a form.
 * @param {string} key
 * @param {string} comment
 */
export function hintOf(key, comment) {
  const plain = comment.replace(/\btrue\b/, "Yes").replace(/^likewise$/, "Yes if it is fitted");
  return sentence(key === "kind" ? `"full-flow" ${plain}` : plain);
}

/** @param {string} table */
export function headingOf(table) {
  return HEADINGS[table] ?? words(table);
}
