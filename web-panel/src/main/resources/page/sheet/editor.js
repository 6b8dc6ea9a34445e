// The form of one procedure's sheet: what it needs first, then each optional table, folded.
import { h } from "../ui/dom.js";
import { noting } from "../ui/problems.js";
import { labelOf } from "../ui/wording.js";
import { sheetField } from "./field.js";
import { METER, pathsIn, pathsOf, tableOf, without, withoutEmptyTables } from "./paths.js";

/**
 * @param {Procedure} procedure
 * @param {Sheet} sheet
 * @param {Meter[]} meters
 */
export function sheetEditor(procedure, sheet, meters) {
  const start = structuredClone(sheet);
  const entries = procedure.fields.flatMap((field) =>
    (field.table.split(".")[0] === METER ? meters : [null]).map((meter, index) => {
      const prefix = meter && meters.length > 1 ? `Meter ${meter.meter}: ` : "";
      const hint = [field.hint, meter && configured(field, meter)].filter(Boolean).join("; ");
      const shown = { ...field, label: prefix + field.label, hint };
      // A partial-flow meter's path is its own cell.
      const settled = meter && meter.kind !== "full-flow" && configured(field, meter);
      const open = (field.required || field.prominent) && !settled;
      const entry = sheetField(shown, tableOf(start, field.table, index));
      const paths = pathsOf(field).map((path) =>
        meter ? path.replace(".", `[${index + 1}].`) : path,
      );
      entry.control.dataset.paths = paths.join(" ");
      return { field, index, open, path: paths[0], ...entry };
    }),
  );
  const grid = (/** @type {typeof entries} */ some) =>
    h("div.fields", ...some.map((entry) => entry.element));
  const optional = entries.filter(({ open }) => !open);
  const others = otherKeys(procedure, sheet);
  return {
    element: h(
      "section.card",
      h("h2", procedure.lane ? "The vehicle" : "Engine and meter"),
      grid(entries.filter(({ open }) => open)),
      others.length > 0 && h("small", `Also kept from the saved sheet: ${others.join(", ")}.`),
      h(
        "div",
        [...new Set(optional.map(({ field }) => field.heading))].map((heading) =>
          h(
            "details",
            h("summary", heading),
            grid(optional.filter(({ field }) => field.heading === heading)),
          ),
        ),
      ),
    ),
    /** @returns {Typed} */
    read() {
      const next = structuredClone(sheet);
      /** @type {Problem[]} */
      const problems = [];
      for (const { field, index, path, write } of entries) {
        noting(problems, path, () => write(tableOf(next, field.table, index)));
      }
      return { sheet: withoutEmptyTables(next), problems };
    },
  };
}

/**
 * What the unit uses for a blank: the status gives it under the key's own name.
 * @param {Field} field
 * @param {Meter} meter
 */
function configured({ keys, units }, meter) {
  const value = Object.entries(meter).find(([name]) => name === keys[0])?.[1];
  return value != null && `${`${value}\u00a0${units[0]}`.trim()} if left blank`;
}

/**
 * What a sheet holds that the form has no field for, such as a zone's excluded regions.
 * @param {Procedure} procedure
 * @param {Sheet} sheet
 */
function otherKeys({ fields, filled_by_unit }, sheet) {
  const others = without(sheet, ["procedure", ...fields.flatMap(pathsOf), ...filled_by_unit]);
  return [...new Set(pathsIn(others).map(labelOf))];
}
