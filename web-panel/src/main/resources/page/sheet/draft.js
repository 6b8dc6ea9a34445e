// The sheet that is being typed. It outlasts a visit to the checks.

/** @type {{name: string, read: () => Sheet, after: string}} `after` is the test that it follows. */
export const draft = { name: "", read: () => ({ procedure: "" }), after: "" };

/** @type {Sheet} The draft when every figure in it could last be read. */
let lastReadable = draft.read();

/**
 * @param {string} name that of the saved engine, if it is one
 * @param {Sheet} sheet
 */
export function setDraft(name, sheet) {
  Object.assign(draft, { name, read: () => sheet });
  lastReadable = sheet;
}

export function draftSheet() {
  try {
    lastReadable = draft.read();
  } catch {
    // A figure is half typed. Starting or saving says which.
  }
  return lastReadable;
}
