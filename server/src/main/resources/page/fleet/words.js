// A unit's state and troubles, in the page's words.
import { h } from "../ui/dom.js";
import { moment, signed, words } from "../ui/format.js";
import { badge } from "../ui/widgets.js";

/** @type {Record<string, string>} */
const NAMES = {
  forged: "Forged record",
  conflict: "Two records, one number",
  "other-id": "Signed under another id",
  "broken-chain": "Broken chain",
  "result-differs": "Result does not follow",
  unapproved: "Awaits approval",
};

/** @type {Record<Trouble["weight"], Tone>} */
const TONES = { trust: "bad", alarm: "bad", contact: "warn", upkeep: "warn", approval: "busy" };

/** @param {string} name of a trouble or an alarm */
export function troubleName(name) {
  return Object.hasOwn(NAMES, name) ? NAMES[name] : words(name);
}

/** @param {UnitBrief} unit */
export function troubleBadges({ troubles }) {
  const badges = troubles.map(({ name, weight }) => badge(TONES[weight], troubleName(name)));
  return h("div.badges", badges.length ? badges : badge("good", "All is well"));
}

/** @param {UnitBrief} unit */
export function lastZero({ last_zero, zero_drift }) {
  if (!last_zero) return "No zero check yet";
  return `Zero at ${signed(zero_drift)} points, checked ${moment(last_zero)}`;
}

/** @param {UnitBrief} unit */
export function lastHeard({ seen, version, simulated }) {
  return [seen ? `Heard ${moment(seen)}` : "Never heard", version, simulated && "simulated"]
    .filter(Boolean)
    .join(" · ");
}
