// What the unit has stored, and the upload of a recorded trace.
import { h } from "../ui/dom.js";
import { words } from "../ui/format.js";
import { layout } from "../ui/view.js";
import { driftView } from "./drift.js";
import { alarmList, checkList } from "./lists.js";
import { opacityView } from "./opacity.js";
import { testSearch } from "./search.js";
import { uploadView } from "./upload.js";

/** @type {Map<string, () => View>} */
const PARTS = new Map([
  ["tests", testSearch],
  ["checks", checkList],
  ["alarms", alarmList],
  ["opacity", opacityView],
  ["drift", driftView],
  ["upload", uploadView],
]);

/** @param {string} wanted */
export function historyScreen(wanted) {
  const shown = PARTS.has(wanted) ? wanted : "tests";
  const tabs = [...PARTS.keys()].map((name) =>
    h(
      "a.button",
      { href: `#/history/${name}`, "aria-current": name === shown && "page" },
      words(name),
    ),
  );
  return layout(
    "div.stack",
    h("h1.unseen", "History"),
    h("nav.choices", { "aria-label": "History" }, tabs),
    (PARTS.get(shown) ?? testSearch)(),
  );
}
