// What is due, the daily checks' control chart, and the audits' sheets.
import { chart } from "../ui/chart.js";
import { h } from "../ui/dom.js";
import { form, labelled, select, textOf } from "../ui/form.js";
import { loading } from "../ui/loading.js";
import { attempt } from "../ui/notice.js";
import { chosen, layout, live, redraw } from "../ui/view.js";
import { alert, item } from "../ui/widgets.js";
import { command, request } from "../unit/api.js";
import { outcome, routineStep, sheetLink } from "./routine.js";
import { ROUTINES, siteTime, stateBadge } from "./words.js";

const GRADES = ["Low filter", "Middle filter", "High filter"];

/**
 * @param {Stack} first
 * @returns {View}
 */
export function checksView(first) {
  let seenId = first.last_routine?.id;
  /** @type {RoutineKind | ""} The one whose form is open. */
  let wanted = "";

  /** @param {RoutineKind | ""} kind */
  function want(kind) {
    wanted = kind;
    redraw();
  }

  /** @param {Status} status */
  function phase({ stack }) {
    if (stack?.routine) wanted = "";
    return stack?.routine ? "running" : stack?.last_routine?.id !== seenId ? "ended" : wanted;
  }

  /** @type {(name: string, status: Status) => View} */
  function open(name, status) {
    const last = status.stack?.last_routine;
    if (name === "running") return live(routineStep);
    if (name === "ended" && last) {
      const close = () => {
        seenId = last.id;
        want("");
      };
      return { element: outcome(last, close) };
    }
    if (wanted) return { element: beginForm(wanted, status, () => want("")) };
    return live(({ stack }) => stack && duties(stack, want));
  }

  return layout(
    "div.columns.even",
    layout("div.stack", chosen(phase, open)),
    chosen(
      ({ stack }) => String(stack?.last_routine?.id),
      () => loading(() => history(first)),
    ),
  );
}

/**
 * @param {Stack} stack
 * @param {(kind: RoutineKind) => void} want
 */
function duties(stack, want) {
  const rows = stack.due.map(({ kind, state, by, last, basis }) => {
    const begin = () => {
      if (kind === "zero-alignment") attempt(() => command(kind));
      else if (kind === "daily" && stack.automatic) attempt(() => command("daily-check"));
      else want(kind);
    };
    return item(
      [ROUTINES[kind], " ", stateBadge(state)],
      [
        h("span", state === "due" ? `By the end of ${by}` : basis),
        last && h("span", `Last: ${siteTime(last, stack, "medium")}`),
      ],
      h("button", { onclick: begin, "aria-label": `Begin: ${ROUTINES[kind]}` }, "Begin"),
    );
  });
  return h("section.card", h("h2", "Checks of the monitor"), h("ul.list", rows));
}

/**
 * @param {RoutineKind} kind
 * @param {Status} status
 * @param {() => void} cancel
 */
function beginForm(kind, { filters }, cancel) {
  const audit = kind === "audit";
  const back = h("button", { type: "button", onclick: cancel }, "Go back");
  if (filters.length < (audit ? GRADES.length : 1)) {
    const enter = h("a.button", { href: "#/filters" }, "Enter them");
    const lack = audit ? "An audit takes three filters." : "A daily check takes a filter.";
    return h("section.card", alert("warn", lack, enter), back);
  }
  /** @type {[string, string][]} */
  const names = filters.map(({ serial, certified }) => [serial, `${serial} (${certified} %)`]);
  const picks = [0, filters.length >> 1, filters.length - 1].map((at) =>
    select(names, names[at][0]),
  );
  /** @type {[string, string][]} */
  const answers = [
    ["", "Look, then choose"],
    ["true", "Within its mark"],
    ["false", "Off its mark"],
  ];
  const aligned = select(answers, "", { required: true });
  /** @type {[string, string][]} */
  const counts = [
    ["3", "3, for a quarterly audit"],
    ["5", "5, as at certification"],
  ];
  const readings = select(counts, "3");
  const begin = () =>
    audit
      ? command("audit", {
          serials: picks.map(textOf),
          aligned: textOf(aligned) === "true",
          readings: Number(textOf(readings)),
        })
      : command("daily-check", { serial: textOf(picks[1]) });
  return h(
    "section.card",
    form(
      begin,
      h("h2.title", ROUTINES[kind]),
      h(
        "p",
        "Begin before you touch the meter. From then on its readings are not taken for smoke.",
      ),
      audit
        ? [
            labelled("The alignment indicator", aligned),
            picks.map((pick, at) => labelled(GRADES[at], pick)),
            labelled("Readings of each filter", readings),
          ]
        : labelled("Upscale filter", picks[1]),
      h("div.row", back, h("button.primary", "Begin")),
    ),
  );
}

/** @param {Stack} stack */
async function history(stack) {
  /** @type {StackChecks} */
  const checks = await request("stack/checks.json");
  const rows = checks.assessments.map((made) =>
    item(
      [ROUTINES[made.kind], " ", stateBadge(made.outcome)],
      `${siteTime(made.time, stack, "medium")} · ${made.by}`,
      sheetLink(made, "Sheet"),
    ),
  );
  return layout(
    "div.stack",
    layout("section.card", h("h2", "Control chart"), ...controlChart(checks)),
    h(
      "section.card",
      h("h2", "Audits"),
      rows.length ? h("ul.list", rows) : h("p.muted", "None is stored yet."),
    ),
  );
}

/** @param {StackChecks} checks */
function controlChart({ time_ms, zero, upscale, drift_limit: limit }) {
  if (time_ms.length === 0) return [h("p.muted", "No daily check in the last 90 days.")];
  /** @type {{unit: string, range: [number, number]}} */
  const scale = { unit: "points", range: [-limit - 1, limit + 1] };
  const plot = chart(
    "Chart of the drift at each daily check",
    [
      { label: "Zero", colour: "--smoke", dots: true, ...scale },
      { label: "Upscale", colour: "--speed", dots: true, ...scale },
      { label: "High limit", colour: "--bad", dashed: true, ...scale },
      { label: "Low limit", colour: "--bad", dashed: true, ...scale },
    ],
    "dates",
  );
  const level = (/** @type {number} */ value) => time_ms.map(() => value);
  plot.show([time_ms.map((ms) => ms / 1000), zero, upscale, level(limit), level(-limit)]);
  return [plot, h("small", `A drift of over ${limit} points puts the monitor out of control.`)];
}
