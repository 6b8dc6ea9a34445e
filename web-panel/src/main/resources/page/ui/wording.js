// Puts a message of the unit, which names keys and columns as a file has them, into the page's words.
import { sentence, words } from "./format.js";

/** A name with a dot or an underscore in it, such as `meter[1].some_key`. */
const KEY = /\b[a-z][a-z\d]*(?:(?:\[\d+\])?[._][a-z\d]+)+\b/g;

/** @type {[RegExp, string][]} What only the author of a file needs, and the page's way to say it. */
const PHRASES = [
  [/If it is true, set (\S+) = true/g, "If it is true, give $1 in the next test"],
  [/ \((?:column |or )?[a-z]+_[a-z_ ]+\)/g, ""],
  [/, and give that as meter\.after\.span/g, ""],
  [/meter\.(before|after)\.(zero|span)\b/g, "the $2 check $1 the test"],
  [/meter\.(before|after)\.filters\b/g, "the check $1 the test"],
  [/\[\[(?:meter\.)?([a-z]+)\]\]/g, "$1"],
  [/^(settings|source|request): /, ""],
  [/\[\[source\.([a-z]+)\]\] table/g, "$1"],
  [/\[(outputs|stack|mqtt)\]/g, "$1"],
  [/ = false\b/g, " set to No"],
  [/\bas username\b/g, "as “User name”"],
  [/check fields, separator or pattern/g, "check “Fields of a line”, “Separator” or “Pattern”"],
  [/\bbeside host\b/g, "beside “Network address”"],
  [/\bremove interface\b/g, "clear “CAN interface”"],
  [/\bor number \(/g, "or register number ("],
  [/; put it in single quotes/g, ""],
  [/\bremove the key\b/g, "clear the field"],
  [/\bcall a second meter opacity2/g, "give a second meter the channel Opacity 2"],

  [/(with|of) 'sootline doctor'/g, "under Settings"],
  [/^from is after to/, "the first day is after the last"],
  [/the columns/g, "readings of"],
  [/\b(manifold|coolant)_(?:temp_c|(pressure)_kpa)\b/g, "$1 $2"],
  [/\b(manifold|coolant) (?=[ ;])/g, "$1 temperature"],
  [/ = true\b/g, " set to Yes"],
];

/** @type {Map<string, string>} Each key's label, by its path and by its own name. */
const labels = new Map();

/** @type {Map<string, string>} The same for the unit's settings. */
const settingLabels = new Map();

/** @param {Procedure[]} procedures */
export function learnLabels(procedures) {
  for (const [path, label] of procedures.flatMap((each) => Object.entries(each.labels))) {
    labels.set(path, label);
    const name = path.slice(path.lastIndexOf(".") + 1);
    if (name.includes("_")) labels.set(name, label);
  }
}

/** @param {Record<string, string>} all the labels of the unit's settings */
export function learnSettings(all) {
  Object.entries(all).forEach(([key, label]) => settingLabels.set(key, label));
}

export function knowsLabels() {
  return labels.size > 0;
}

/**
 * What the page calls a key, whether or not it has a field for it.
 * @param {string} path
 */
export function labelOf(path) {
  const plain = path.replace(/\[\d+\]/g, "");
  return labels.get(plain) ?? words(plain.slice(plain.lastIndexOf(".") + 1));
}

/**
 * Only keys that the unit has declared are replaced, and nothing in quotes: that is a user's text.
 * @param {string} message
 */
export function inPageWords(message) {
  /** @param {string} part */
  const reworded = (part) =>
    PHRASES.reduce((text, [phrase, own]) => text.replace(phrase, own), part).replace(KEY, (key) => {
      const plain = key.replace(/\[\d+\]/g, "");
      const label =
        labels.get(plain) ??
        settingLabels.get(plain) ??
        settingLabels.get(plain.replace(/^.*\./, ""));
      return label ? `“${label}”` : key;
    });
  return message
    .split(/("[^"]*")/)
    .map((part, index) => (index % 2 ? part : reworded(part)))
    .join("");
}

/** @param {string} message */
export function said(message) {
  return sentence(inPageWords(message));
}

/**
 * @param {Problem} problem
 * @param {string} [label] that of its field, where it has one
 */
export function problemInWords({ path, problem }, label = labelOf(path)) {
  return path ? `“${label}” ${inPageWords(problem)}` : said(problem);
}
