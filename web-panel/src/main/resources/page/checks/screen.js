// The checks before a test.
import { readiness } from "../status/readiness.js";
import { h } from "../ui/dom.js";
import { signed, timer } from "../ui/format.js";
import { attempt } from "../ui/notice.js";
import { chosen, layout, live } from "../ui/view.js";
import { alert, badge, item, number } from "../ui/widgets.js";
import { command } from "../unit/api.js";
import { certificate } from "./filters.js";
import { guide, pendingCheck, pick, resetGuide } from "./guide.js";
import { nameOf, outcomeBadge } from "./words.js";

/** @returns {View} */
export function checksScreen() {
  return chosen(
    (status) => (status.test ? "test" : "free"),
    (use, status) => {
      if (use === "test") {
        return layout("div.stack", h("h1", "Checks"), h("p", "The test leads its own checks."));
      }
      resetGuide(status);
      return layout(
        "div.stack",
        h("h1.unseen", "Checks"),
        layout("div.columns", layout("div.stack", live(present)), layout("div.stack", live(lists))),
      );
    },
  );
}

/** @param {Status} status */
function present(status) {
  const leftS = Math.max(0, ...status.meters.map((meter) => meter.warm_up_remaining_s));
  const inTurn = !status.check && pendingCheck(status) === status.needs[0];
  const edit = h("a.button", { href: "#/filters" }, "Enter it");
  return [
    status.filters.length === 0 && alert("warn", "The unit has no filter set yet.", edit),
    leftS > 0 && inTurn && status.needs.length > 0
      ? warmUp(leftS)
      : (guide(status) ?? (status.ready ? done() : readiness(status))),
  ];
}

/** @param {number} leftS */
function warmUp(leftS) {
  return h(
    "section.card.step",
    h("h2.title", "Let the meter warm up"),
    h("p.hero", number(timer(leftS), "left")),
    h("p", "Keep it powered. Checks count for a test only once it is warm."),
  );
}

function done() {
  return h(
    "section.card.step",
    h("h2.title", badge("good", "Ready for a test")),
    h("p", "Every check has passed. Take the filter out, and put the meter on the stack."),
    h("a.button.primary", { href: "#/test" }, "Set up a test"),
  );
}

/** @param {Status} status */
function lists(status) {
  const auto = () => attempt(() => command("auto-check"));
  return [
    status.meters.map((meter) => checksOf(status, meter)),
    h(
      "section.card",
      h("h2", "Filter set"),
      h("ul.list", status.filters.map(certificate)),
      h("a.button", { href: "#/filters" }, "Edit the filter set"),
    ),
    h(
      "section.card",
      h("h2", "Automatic check"),
      h("p", "For a meter that has shutters, or that can zero itself."),
      h("button", { onclick: auto }, "Run it now"),
    ),
  ];
}

/**
 * @param {Status} status
 * @param {Meter} meter
 */
function checksOf(status, { meter, checks }) {
  /**
   * @param {Target} target
   * @param {Check | null | undefined} made
   */
  function row(target, made) {
    const onclick = () => pick(status, { ...target, meter });
    return item(
      target.serial ?? nameOf(target),
      made?.deviation != null && `Off by ${signed(made.deviation)}`,
      made ? outcomeBadge(made.outcome) : badge("idle", "To do"),
      h("button", { onclick, "aria-label": `Check ${nameOf(target)}` }, "Check"),
    );
  }
  return h(
    "section.card",
    h("h2", status.meters.length > 1 ? `Checks of meter ${meter}` : "Checks"),
    h(
      "ul.list",
      row({ kind: "zero" }, checks.zero),
      row({ kind: "span" }, checks.span),
      status.filters.map(({ serial, certified }) =>
        row(
          { kind: "filter", serial, certified },
          checks.filters.find((check) => check.serial === serial),
        ),
      ),
    ),
  );
}
