// The fleet's units, the worst first.
import { h, nodes, patch } from "../ui/dom.js";
import { fixed } from "../ui/format.js";
import { labelled, textOf } from "../ui/form.js";
import { attempt } from "../ui/notice.js";
import { figure, number } from "../ui/widgets.js";
import { request } from "../unit/api.js";
import { lastHeard, lastZero, troubleBadges } from "./words.js";

const PAGE = 50;

/** @returns {FleetScreen} */
export function unitsScreen() {
  let offset = 0;
  const totals = h("div.figures");
  const list = h("div.stack");
  const search = h("input", { type: "search", oninput: () => turnTo(0) });

  const query = () =>
    `units?limit=${PAGE}&offset=${offset}&${new URLSearchParams({ search: textOf(search) })}`;

  /** @param {number} first */
  function turnTo(first) {
    offset = first;
    attempt(refresh);
  }

  async function refresh() {
    const asked = query();
    /** @type {UnitList} */
    const fleet = await request(asked);
    if (asked !== query()) return;
    patch(totals, nodes(counts(fleet)));
    patch(list, nodes([rows(fleet), pages(fleet)]));
  }

  /** @param {UnitList} fleet */
  function pages({ found }) {
    return h(
      "div.row",
      offset > 0 && h("button", { onclick: () => turnTo(Math.max(0, offset - PAGE)) }, "Previous"),
      offset + PAGE < found && h("button", { onclick: () => turnTo(offset + PAGE) }, "Next"),
    );
  }

  const download = h("a.button", { href: "/api/units.csv", download: true }, "Download CSV");
  const element = h(
    "div.stack",
    h("div.heading", h("h1", "Units"), download),
    h("section.card", { "aria-label": "Totals" }, totals),
    h("section.card", labelled("Find a unit", search), list),
  );
  return { element, refresh };
}

/** @param {UnitList} fleet */
function counts({ total, troubled, states }) {
  return [
    figure("Online", String(states.online), `of ${total}`),
    figure("In trouble", String(troubled - states.unapproved), ""),
    figure("To approve", String(states.unapproved), ""),
  ];
}

/** @param {UnitList} fleet */
function rows({ units, total }) {
  if (units.length) return h("ul.list", units.map(row));
  return h(
    "p.muted",
    total
      ? "No unit has such an id."
      : "No unit has been heard yet. Give one this server's broker.",
  );
}

/** @param {UnitBrief} unit */
function row(unit) {
  const detail = h(
    "small",
    h("span", lastHeard(unit)),
    unit.state !== "unapproved" && h("span", lastZero(unit)),
  );
  return h(
    "li",
    h(
      "a",
      { href: `#/units/${unit.device}` },
      h("div", h("b", unit.device), troubleBadges(unit), detail),
      number(fixed(unit.opacity, 1), "%"),
    ),
  );
}
