// What each check is called, and what the technician does for it.
import { words } from "../ui/format.js";
import { badge } from "../ui/widgets.js";

/** @param {Target} target */
export function nameOf({ kind, serial }) {
  return serial ? `Filter ${serial}` : words(kind);
}

/** @param {Target} target */
export function instruction({ kind, serial, certified = NaN }) {
  if (kind === "zero") {
    const how = "Take the meter out of the smoke, so that only clean air is in its beam.";
    return { title: "Clear the beam", how, expected: 0 };
  }
  if (kind === "span") {
    const how = "Cover the whole beam with something that lets no light through.";
    return { title: "Block the beam", how, expected: 100 };
  }
  const how = "Hold it still and square to the beam, in clean air. Touch only its edge.";
  return { title: `Insert filter ${serial}`, how, expected: certified };
}

/** @param {Check["outcome"]} outcome */
export function outcomeBadge(outcome) {
  if (outcome === "passed") return badge("good", "Passed");
  return outcome === "failed" ? badge("bad", "Failed") : badge("warn", "Not measured");
}

/**
 * @param {Need} one
 * @param {Need} other
 */
export function same(one, other) {
  return one.meter === other.meter && one.kind === other.kind && one.serial === other.serial;
}
