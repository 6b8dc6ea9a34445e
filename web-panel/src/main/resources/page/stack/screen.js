// A monitored stack: its excesses and outages, its checks, and its report.
import { h } from "../ui/dom.js";
import { words } from "../ui/format.js";
import { chosen, layout } from "../ui/view.js";
import { alert } from "../ui/widgets.js";
import { checksView } from "./checks.js";
import { eventsView } from "./events.js";
import { reportCard } from "./report.js";

/** @type {Map<string, (stack: Stack) => View>} */
const PARTS = new Map([
  ["events", eventsView],
  ["checks", checksView],
  ["report", ({ today }) => ({ element: reportCard("stack", today) })],
]);

/** @param {string} wanted */
export function stackScreen(wanted) {
  const shown = PARTS.has(wanted) ? wanted : "events";
  const tabs = [...PARTS.keys()].map((name) =>
    h(
      "a.button",
      { href: `#/stack/${name}`, "aria-current": name === shown && "page" },
      words(name),
    ),
  );
  return chosen(
    ({ stack }) => String(Boolean(stack)),
    (_, { stack }) =>
      stack
        ? layout(
            "div.stack",
            h("h1.unseen", "Stack"),
            h("nav.choices", { "aria-label": "Stack" }, tabs),
            (PARTS.get(shown) ?? eventsView)(stack),
          )
        : layout("div.stack", alert("idle", "This unit is not set up to monitor a stack.")),
  );
}
