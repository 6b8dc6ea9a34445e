// One unit: its alarms, opacity, checks, records and keys.
import { blocksView, POINTS, SPANS } from "../history/opacity.js";
import { reportCard } from "../stack/report.js";
import { h, nodes, patch } from "../ui/dom.js";
import { counted, moment, sentence, signed, words } from "../ui/format.js";
import { labelled, select, textOf } from "../ui/form.js";
import { attempt } from "../ui/notice.js";
import { isDark } from "../ui/theme.js";
import { alert, badge, item } from "../ui/widgets.js";
import { post, request } from "../unit/api.js";
import { keysCard } from "./keys.js";
import { lastHeard, troubleBadges, troubleName } from "./words.js";

const FILES = [
  ["blocks.csv", "Block means, CSV"],
  ["seconds.csv", "Seconds, CSV"],
  ["checks.csv", "Checks, CSV"],
  ["alarms.csv", "Alarms, CSV"],
];

/**
 * @param {string} device
 * @returns {FleetScreen}
 */
export function unitScreen(device) {
  const route = `units/${encodeURIComponent(device)}`;
  const head = h("div.stack");
  const side = h("div.stack");
  const opacity = opacityCard(route);
  const main = h("div.stack", opacity.element);

  /** @type {(decision: string, body: object) => Promise<void>} */
  async function decide(decision, body) {
    await post(`${route}/${decision}`, body);
    if (decision === "forget") location.hash = "#/units";
    else await refresh();
  }

  async function refresh() {
    /** @type {UnitDetail} */
    const unit = await request(route);
    patch(head, nodes([heading(unit), alarms(unit, decide)]));
    patch(side, nodes([keysCard(unit, decide), checks(unit), records(unit, route)]));
    if (unit.stack && main.children.length === 1) {
      main.append(reportCard(`${route}/stack`, new Date().toISOString().slice(0, 10)));
    }
    await opacity.refresh();
  }

  const element = h("div.stack", head, h("div.columns", main, side));
  return { element, refresh, redraw: opacity.redraw };
}

/** @param {UnitDetail} unit */
function heading(unit) {
  return h(
    "div.stack",
    h(
      "div.heading",
      h("h1", unit.device),
      h("a.button", { href: `#/results/${unit.device}` }, "Its results"),
    ),
    troubleBadges(unit),
    h("small", lastHeard(unit)),
  );
}

/**
 * @param {UnitDetail} unit
 * @param {(decision: string, body: object) => Promise<void>} decide
 */
function alarms(unit, decide) {
  const own = unit.server_alarms.map(({ name, message, count, last, acknowledged_by }) =>
    alert(
      acknowledged_by ? "idle" : "bad",
      [
        h("b", `${troubleName(name)}. `),
        message,
        h(
          "small",
          `${counted(count, "time")}, last ${moment(last)}`,
          acknowledged_by && ` · acknowledged by ${acknowledged_by}`,
        ),
      ],
      !acknowledged_by &&
        h(
          "button",
          { onclick: () => attempt(() => decide("acknowledge", { alarm: name })) },
          "Acknowledge",
        ),
    ),
  );
  const units = unit.alarms.map(({ name, message }) =>
    alert("warn", [h("b", `${troubleName(name)}. `), sentence(message)]),
  );
  return h("div.stack", own, units);
}

/** @param {UnitDetail} unit */
function checks(unit) {
  const rows = unit.checks.map(({ kind, meter, time, outcome, deviation }) =>
    item(
      [words(kind), meter > 1 && ` of meter ${meter}`],
      `Off by ${signed(deviation)} · ${moment(time)}`,
      badge(outcome === "passed" ? "good" : "bad", words(outcome)),
    ),
  );
  return h(
    "section.card",
    h("h2", "Last checks"),
    rows.length ? h("ul.list", rows) : h("p.muted", "None yet."),
  );
}

/**
 * @param {UnitDetail} unit
 * @param {string} route
 */
function records({ streams, server_alarms }, route) {
  const rows = streams.map(({ stream, last_seq, missing, dropped, pruned }) =>
    item(
      `Up to number ${last_seq}`,
      [
        h("span", `Stream ${stream}`),
        dropped > 0 && h("span", `${dropped} dropped by the unit, for lack of room`),
        pruned > 0 && h("span", `${pruned} pruned by the unit before they came here`),
      ],
      missing
        ? badge("warn", `${missing} missing`)
        : badge(pruned ? "warn" : "good", pruned ? "Gaps" : "Whole"),
    ),
  );
  const link = (/** @type {string} */ file, /** @type {string} */ label) =>
    h("a.button", { href: `/api/${route}/${file}`, download: true }, label);
  return h(
    "section.card",
    h("h2", "Records"),
    rows.length
      ? [h("ul.list", rows), link("records", "Signed records")]
      : h("p.muted", "None yet."),
    server_alarms.some(({ name }) => name === "conflict") && link("rivals", "Records kept apart"),
  );
}

/** @param {string} route */
function opacityCard(route) {
  const plot = h("div.stack");
  const links = h("div.row");
  const onchange = () => attempt(refresh);
  const hours = select(
    SPANS.map(([value, label]) => [String(value), label]),
    "24",
    { onchange },
  );
  const meter = select(
    [1, 2, 3, 4].map((number) => [`opacity${number > 1 ? number : ""}`, `Meter ${number}`]),
    "opacity",
    { onchange },
  );
  let drawn = "";
  let dark = isDark();

  async function refresh() {
    const spanS = Number(textOf(hours)) * 3600;
    /** @type {import("../history/opacity.js").Blocks} */
    const blocks = await request(
      `${route}/opacity?channel=${textOf(meter)}&hours=${textOf(hours)}&points=${POINTS}`,
    );
    const from = new Date(Date.now() - spanS * 1000).toISOString();
    const href = (/** @type {string} */ file) => `/api/${route}/${file}?from=${from}`;
    patch(
      links,
      nodes(
        FILES.map(([file, label]) => h("a.button", { href: href(file), download: true }, label)),
      ),
    );
    const key = JSON.stringify([blocks, isDark()]);
    if (key !== drawn) {
      drawn = key;
      plot.replaceChildren(
        blocksView(blocks, Math.max(usualStepS(blocks.time_ms), spanS / POINTS)).element,
      );
    }
  }

  const element = h(
    "section.card",
    h("h2", "Opacity of the stack"),
    h("div.row", labelled("Period", hours), labelled("Meter", meter)),
    plot,
    links,
  );
  const redraw = () => {
    if (dark !== isDark()) onchange();
    dark = isDark();
  };
  return { element, refresh, redraw };
}

/** @param {number[]} timesMs */
function usualStepS(timesMs) {
  const steps = timesMs.slice(1).map((ms, index) => (ms - timesMs[index]) / 1000);
  return steps.sort((a, b) => a - b)[Math.floor(steps.length / 2)] ?? 0;
}
