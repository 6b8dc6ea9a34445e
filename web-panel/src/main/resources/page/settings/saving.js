// Sends a change, and tells the list of settings what came of it.
import { h } from "../ui/dom.js";
import { Refused } from "../ui/problems.js";
import { alert } from "../ui/widgets.js";
import { said } from "../ui/wording.js";
import { command } from "../unit/api.js";

/** @type {Child[]} */
const news = [];

/** What the last change came to. It is told once. */
export function takeNews() {
  return news.splice(0);
}

/**
 * @template Value
 * @param {Entry<Value>["read"]} read
 */
export function checked(read) {
  /** @type {Problem[]} */
  const problems = [];
  const value = read(problems);
  if (problems.length) throw new Refused(problems);
  return value;
}

/** @param {Values} settings */
export async function save(settings) {
  /** @type {{changed: string[], warnings: string[], undo_in_s?: number}} */
  const { changed, warnings, undo_in_s: undoInS } = await command("configure", { settings });
  const moved = undoInS && settings.panel ? newAddress(settings.panel) : location.origin;
  const link = h("a.button", { href: `${moved}/#/settings` }, "Open it");
  const movedAlert = alert(
    "busy",
    `The page moves to ${moved}. Log in there, and keep the change.`,
    link,
  );
  // The list could not be fetched while the page moves.
  if (moved !== location.origin) return document.querySelector("form")?.replaceWith(movedAlert);
  news.push(
    alert("good", changed.length ? "Saved, and in force." : "Nothing was changed."),
    warnings.map((warning) => alert("warn", said(warning))),
  );
  location.hash = "#/settings";
}

/** @param {Values} changes */
function newAddress({ listen, https, cert }) {
  const url = new URL(location.origin);
  const [, host, port] = /^(.*):(\d+)$/.exec(listen ?? "") ?? [];
  if (https != null || cert !== undefined)
    url.protocol = (https ?? Boolean(cert)) ? "https:" : "http:";
  if (host && !/^(0\.0\.0\.0|\[::\])$/.test(host)) url.hostname = host;
  if (port) url.port = port;
  return url.origin;
}
