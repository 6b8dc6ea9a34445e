// Figures and names as the page shows them.

/**
 * No reading is a dash, never a zero.
 * @param {Figure | undefined} value
 * @param {number} decimals
 */
export function fixed(value, decimals) {
  if (value == null) return "–";
  return value
    .toFixed(decimals)
    .replace(/^-(?=[0.]*$)/, "")
    .replace("-", "−");
}

/** @param {Figure} value */
export function signed(value) {
  return (value != null && value > 0 ? "+" : "") + fixed(value, 2);
}

/** @param {Figure} seconds */
export function timer(seconds) {
  if (seconds == null) return "–";
  const two = (/** @type {number} */ part) => String(Math.floor(part % 60)).padStart(2, "0");
  return seconds < 3600
    ? `${Math.floor(seconds / 60)}:${two(seconds)}`
    : `${Math.floor(seconds / 3600)}:${two(seconds / 60)}:${two(seconds)}`;
}

/** @param {number} count */
export function bytes(count) {
  return count >= 1e9 ? `${(count / 1e9).toFixed(1)} GB` : `${(count / 1e6).toFixed(1)} MB`;
}

const MOMENT = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "medium" });

/** @param {string} time as the unit writes it; shown in the browser's time zone */
export function moment(time) {
  return MOMENT.format(new Date(time));
}

/** @param {string} text */
export function sentence(text) {
  // A file's name keeps its case.
  return /^\S+\.\w/.test(text) ? text : text.charAt(0).toUpperCase() + text.slice(1);
}

/** @type {Record<string, string>} */
const SPELT = { fsn: "Filter smoke number", emergency_aecd: "Emergency AECD" };

/** @param {string} name such as `high-opacity`, `opacity2` or `oil_temp` */
export function words(name) {
  if (Object.hasOwn(SPELT, name)) return SPELT[name];
  return sentence(name.replace(/[-_]/g, " ").replace(/^([a-z]+)(\d)\b/, "$1 $2"));
}

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
