// The sheet that is being typed. It outlasts a visit to the checks, and a reload of this tab.

const KEPT = "sheet draft";

/** @type {{name: string, sheet: Sheet, after: string}} */
const kept = { name: "", sheet: { procedure: "" }, after: "", ...stored() };

/** @type {{name: string, read: () => Typed, after: string}} `after` is the test that it follows. */
export const draft = { name: kept.name, read: fixed(kept.sheet), after: kept.after };

addEventListener("pagehide", keepDraft);

/**
 * @param {string} name that of the saved engine, if it is one
 * @param {Sheet} sheet
 */
export function setDraft(name, sheet) {
  Object.assign(draft, { name, read: fixed(sheet) });
  keepDraft();
}

/** A figure that cannot be read yet stands in it as the text that was typed. */
export function draftSheet() {
  return draft.read().sheet;
}

export function keepDraft() {
  const { name, after } = draft;
  try {
    sessionStorage.setItem(KEPT, JSON.stringify({ name, sheet: draftSheet(), after }));
  } catch {
    // A browser that stores nothing still has the draft until it reloads.
  }
}

function stored() {
  try {
    return JSON.parse(sessionStorage.getItem(KEPT) ?? "{}");
  } catch {
    return {};
  }
}

/** @param {Sheet} sheet */
function fixed(sheet) {
  return () => ({ sheet, problems: [] });
}
