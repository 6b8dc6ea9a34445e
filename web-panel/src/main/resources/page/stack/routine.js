// One reading of a daily check, an audit or a zero alignment a screen, and then its outcome.
import { settling } from "../checks/guide.js";
import { instruction } from "../checks/words.js";
import { h } from "../ui/dom.js";
import { fixed, sentence, signed } from "../ui/format.js";
import { attempt, confirmed } from "../ui/notice.js";
import { alert, badge, item, number } from "../ui/widgets.js";
import { command } from "../unit/api.js";
import { ROUTINES, stateBadge } from "./words.js";

const WITHOUT_FILTER = {
  zero: {
    title: "Shut the smoke out",
    how: "Fit the zero device, or the audit device with no filter in it.",
  },
  "clear-path": {
    title: "Clear the whole path",
    how: "Take the zero device away. The beam must cross its whole path in clean air.",
  },
};

/** @param {Status} status */
export function routineStep(status) {
  const routine = status.stack?.routine;
  if (!routine) return null;
  const place = `reading ${Math.min(routine.taken + 1, routine.steps)} of ${routine.steps}`;
  const label = h("p.label", `${ROUTINES[routine.kind]} · ${place}`);
  if (routine.automatic) {
    return h("section.card.step", label, h("h2.title", "The unit is checking itself"));
  }
  return h(
    "section.card.step",
    label,
    status.check ? settling(status.check) : prompt(status, routine),
  );
}

/**
 * @param {Status} status
 * @param {Routine} routine
 */
function prompt({ stack, meters, channels, last_check: check }, { kind, next, retake, readings }) {
  const channel = meters.find(({ meter }) => meter === stack?.meter)?.channel ?? "";
  const read = (/** @type {boolean} */ again) => () =>
    attempt(() => command("take-reading", { again }));
  const last = readings.at(-1);
  const unread = check?.outcome === "refused" && ["daily", "audit"].includes(check.stage);
  const end = () =>
    confirmed(
      {
        question: `End the ${ROUTINES[kind].toLowerCase()}?`,
        effect: "It is recorded as it stands. A reading that is too far off makes it fail.",
        yes: "End it",
      },
      () => command("end-routine"),
    );
  return [
    unread && alert("warn", sentence(check.reason ?? "")),
    retake &&
      last &&
      alert(
        "warn",
        `${last.name} read ${fixed(last.reading, 2)} % where ${fixed(last.expected, 2)} % was expected. If the wrong thing was in the beam, put it right and read it again.`,
      ),
    retake && h("button", { onclick: read(true) }, `Read ${retake.name} again`),
    next && [
      h("h2.title", told(next).title),
      h("p", told(next).how),
      h("p.hero", number(fixed(channels[channel]?.value, 1), "%")),
      h("p.muted", `It should read about ${next.certified} %.`),
      h("button.primary", { onclick: read(false) }, "Measure"),
    ],
    last &&
      !retake &&
      last.reading != null &&
      h("small", `${last.name} was off by ${signed(last.reading - last.expected)}.`),
    h("div", h("button", { onclick: end }, "End it here")),
  ];
}

/** @param {RoutineStep} step */
function told({ beam, name, certified }) {
  return beam === "filter"
    ? instruction({ kind: beam, serial: name, certified })
    : WITHOUT_FILTER[beam];
}

/**
 * @param {Assessment} made
 * @param {() => void} close
 */
export function outcome(made, close) {
  const rows = made.measures.map(({ name, value, limit, passed }) =>
    item(
      name,
      limit != null && `${fixed(value, 2)}, of at most ${limit}`,
      badge(passed ? "good" : "bad", passed ? "Within" : "Out"),
    ),
  );
  return h(
    "section.card",
    h("p.label", ROUTINES[made.kind]),
    h("h2.title", { role: "status" }, stateBadge(made.outcome)),
    made.remark && h("p", `${made.remark}.`),
    made.outcome === "failed" &&
      alert(
        "bad",
        "Readings count as downtime until it passes. Put the meter right, and repeat it.",
      ),
    h("ul.list", rows),
    h("p", "Take everything out of the beam."),
    h(
      "div.row",
      sheetLink(made, "Sheet to print"),
      h("button.primary", { onclick: close }, "Done"),
    ),
  );
}

/**
 * @param {Assessment} made
 * @param {string} label
 */
export function sheetLink({ id }, label) {
  return h("a.button", { href: `/api/stack/assessment-${id}.html`, target: "_blank" }, label);
}
