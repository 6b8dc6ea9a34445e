// The running period against the site's limit, and what is due. It needs no login.
import { h } from "../ui/dom.js";
import { fixed, timer } from "../ui/format.js";
import { live } from "../ui/view.js";
import { alert, badge, bar, figure, item, number } from "../ui/widgets.js";
import { ROUTINES, siteTime, stateBadge } from "./words.js";

export function periodCard() {
  return live(({ stack }) => stack && card(stack));
}

/** @param {Stack} stack */
function card(stack) {
  const { period, limit_pct: limit } = stack;
  const owed = stack.due.filter(({ state }) => state === "due" || state === "failed");
  return h(
    "section.card",
    h("div.heading", h("h2", `Period from ${siteTime(period.start, stack)}`), standing(stack)),
    h(
      "div.figures",
      figure("So far", fixed(period.mean, 1), "%"),
      figure("Heading", fixed(period.heading, 1), "%"),
      figure("Ends in", timer(period.left_s), ""),
    ),
    bar({ from: 0, to: 2 * limit || 1, low: 0, high: limit, value: period.heading }, "needle"),
    h("small", `At the stack's exit, now ${fixed(stack.opacity, 1)} %. Limit: ${stack.limit}.`),
    period.excess_ahead && alert("bad", advice(period)),
    stack.clean_optics &&
      alert(
        "warn",
        `The zero is compensated by ${fixed(stack.compensation, 1)}. Clean the optics.`,
      ),
    h(
      "ul.list",
      lastPeriod(stack),
      allowance(stack),
      owed.map(({ kind, state, by }) =>
        h(
          "li",
          h(
            "a",
            { href: "#/stack/checks" },
            h(
              "div",
              h("b", ROUTINES[kind]),
              h("small", state === "due" ? `By ${by}` : "Repeat it"),
            ),
            stateBadge(state),
          ),
        ),
      ),
    ),
  );
}

/** @param {Stack} stack */
function standing({ out_of_control, operating, period, limit_pct }) {
  if (out_of_control) return badge("bad", "Out of control");
  if (period.excess_ahead) return badge("bad", "Excess ahead");
  if (operating === false) return stateBadge("stopped");
  if (period.heading == null) return badge("warn", "No readings");
  return period.heading > limit_pct ? badge("warn", "Over the limit") : badge("good", "On course");
}

/** @param {Stack["period"]} period */
function advice({ room }) {
  if (room == null) return "The hour's minutes are running out. Cut the smoke now.";
  if (room <= 0) return "This period will be an excess. Cut the smoke to save the next.";
  return `Keep the smoke under ${fixed(room, 0)} % for the rest of this period.`;
}

/** @param {Stack} stack */
function lastPeriod(stack) {
  const last = stack.last_period;
  if (!last) return item("Last period", "The unit has no record of it");
  return item(
    "Last period",
    `From ${siteTime(last.start, stack)}`,
    last.mean != null && number(fixed(last.mean, 1), "%"),
    stateBadge(last.standing),
  );
}

/** @param {Stack} stack */
function allowance({ allowance: hour }) {
  return (
    hour &&
    item(
      "This hour's allowance",
      hour.used_min != null && `${fixed(hour.used_min, 1)} min used in the last 60`,
      hour.spent ? badge("warn", "Spent") : badge("good", hour.used_min ? "Some left" : "Unspent"),
    )
  );
}
