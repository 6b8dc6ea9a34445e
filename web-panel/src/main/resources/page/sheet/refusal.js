// Puts the unit's refusal of a sheet into the words of the form.
import { pathsOf } from "./paths.js";

/** A name with a dot or an underscore in it, such as `meter[1].some_key`. */
const KEY = /\b[a-z][a-z\d]*(?:(?:\[\d+\])?[._][a-z\d]+)+\b/g;

/**
 * @param {string} message
 * @param {Procedure} procedure
 */
export function inFormWords(message, { fields }) {
  const names = fields.flatMap((field) =>
    pathsOf(field).map((path, index) => ({
      path,
      key: field.keys[index],
      words: `“${[field.label, field.units[index]].filter(Boolean).join(", ")}”`,
    })),
  );
  return message.replace(/^sheet: /, "").replace(KEY, (found) => {
    const plain = found.replace(/\[\d+\]/g, "");
    const matches = names.filter(({ path, key }) => plain === path || plain === key);
    const number = Number(/\[(\d+)\]/.exec(found)?.[1]);
    if (matches.length !== 1) return found;
    return matches[0].words + (number > 1 ? ` of meter ${number}` : "");
  });
}
