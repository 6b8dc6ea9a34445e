// Each acceleration of a vehicle's test, with its peak.
import { h } from "../ui/dom.js";
import { fixed, words } from "../ui/format.js";
import { badge, item, number } from "../ui/widgets.js";
import { said } from "../ui/wording.js";

/**
 * @param {Figure} value
 * @param {string} [unit]
 */
export function peak(value, unit = "") {
  return number(fixed(value, unit === "%" ? 1 : 2), unit);
}

/** @param {Accelerations} test */
export function peaks({ accelerations, unit, limit, limit_source }) {
  if (!accelerations) return null;
  const rows = accelerations.map(({ number, role, valid, value, top_speed_rpm, reasons }) =>
    item(
      [`${number}: `, peak(value, unit)],
      [top_speed_rpm && `${top_speed_rpm} rpm`, ...reasons.map(said)].filter(Boolean).join(". "),
      valid ? badge(role === "counted" ? "good" : "idle", words(role)) : badge("bad", "Void"),
    ),
  );
  return h(
    "section.card",
    h("h2", "Peaks"),
    h("ul.list", rows),
    h("small", `Limit: ${limit} ${unit}, from ${limit_source}.`),
  );
}
