// The fields of one table, drawn from the unit's own declaration of its keys.
import { h } from "../ui/dom.js";
import { entry } from "./entries.js";
import { listOf } from "./typing.js";

/**
 * @param {SettingKey[]} keys
 * @param {Values} values
 * @param {Placing} placing
 * @param {string} [more] the heading of the keys that are folded away
 * @returns {Entry<Values>}
 */
export function keyFields(keys, values, placing, more = "More settings") {
  const entries = keys.map((key) => ({
    key,
    ...(key.kind === "tables"
      ? tables(key, values[key.key], placing)
      : entry(key, values, placing)),
  }));
  /** @param {boolean} prominent */
  const fields = (prominent) =>
    entries.filter(({ key }) => Boolean(key.prominent) === prominent).map(({ element }) => element);
  return {
    element: h(
      "div.stack",
      h("div.fields", fields(true)),
      fields(false).length > 0 && h("details", h("summary", more), h("div.fields", fields(false))),
    ),
    read: (problems) =>
      Object.fromEntries(entries.map(({ key, read }) => [key.key, read(problems)])),
  };
}

/**
 * A list of tables, such as a Modbus instrument's registers.
 * @param {SettingKey} key
 * @param {unknown} value
 * @param {Placing} placing
 * @returns {Entry}
 */
function tables(key, value, placing) {
  /** @type {Entry<Values>[]} */
  let rows = [];
  const list = h("div.stack");
  const noun = key.label.toLowerCase();

  /**
   * A row's number is in its fields' paths, so all are drawn anew.
   * @param {Values[]} all
   */
  function show(all) {
    rows = all.map((values, index) => {
      const prefixes = placing.prefixes.map((prefix) => `${prefix + key.key}[${index + 1}].`);
      return keyFields(
        key.members ?? [],
        values,
        { ...placing, prefixes },
        `More of ${noun} ${index + 1}`,
      );
    });
    list.replaceChildren(
      ...rows.map(({ element }, index) =>
        h(
          "div.stack.member",
          h("h3", `${key.label} ${index + 1}`),
          element,
          button(`Remove ${noun} ${index + 1}`, (now) => now.filter((_, at) => at !== index)),
        ),
      ),
    );
  }

  /**
   * @param {string} label
   * @param {(rows: Values[]) => Values[]} change
   */
  function button(label, change) {
    function onclick() {
      show(change(rows.map((row) => row.read([]))));
      list.dispatchEvent(new Event("input", { bubbles: true }));
    }
    return h("button", { type: "button", onclick }, label);
  }

  const given = /** @type {Values[]} */ (listOf(value));
  show(given.length === 0 && key.prominent ? [{}] : given);
  return {
    element: h(
      "div.stack.wide",
      list,
      key.hint && h("small", key.hint),
      button(`Add another ${noun}`, (now) => [...now, {}]),
    ),
    read: (problems) => (rows.length ? rows.map((row) => row.read(problems)) : undefined),
  };
}
