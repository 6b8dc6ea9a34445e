// The checks before a test.
import { stillNeeded } from "../status/readiness.js";
import { h } from "../ui/dom.js";
import { labelled, select, textOf } from "../ui/form.js";
import { signed, timer } from "../ui/format.js";
import { attempt } from "../ui/notice.js";
import { chosen, layout, live, redraw } from "../ui/view.js";
import { alert, badge, item, number } from "../ui/widgets.js";
import { command } from "../unit/api.js";
import { certificate } from "./filters.js";
import { guide, pendingCheck, pick, resetGuide } from "./guide.js";
import { needsOf, obstaclesOf, purpose, warmUpLeftS } from "./purpose.js";
import { nameOf, outcomeBadge, same } from "./words.js";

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
        layout(
          "div.columns",
          layout("div.stack", procedureChoice(status), live(present)),
          layout("div.stack", live(lists)),
        ),
      );
    },
  );
}

/** @param {Status} status */
function procedureChoice(status) {
  /** @type {[string, string][]} */
  const names = Object.keys(status.not_ready_for).map((name) => [name, name]);
  const choice = select([["", "Every procedure"], ...names], purpose.procedure, { onchange });
  function onchange() {
    purpose.procedure = textOf(choice);
    redraw();
  }
  return labelled("Checks for", choice);
}

/** @param {Status} status */
function present(status) {
  const leftS = warmUpLeftS(status);
  const needs = needsOf(status);
  const ready = obstaclesOf(status).length === 0;
  const inTurn = !status.check && pendingCheck(status) === needs[0];
  const edit = h("a.button", { href: "#/filters" }, "Enter it");
  return [
    status.filters.length === 0 && !ready && alert("warn", "The unit has no filter set yet.", edit),
    leftS > 0 && inTurn && needs.length > 0
      ? warmUp(leftS)
      : (guide(status) ?? (ready ? done() : stillNeeded(status))),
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
    h("p", `Every check that ${purpose.procedure || "a test"} needs has passed.`),
    h("p", "Clear the beam, and put the meter on the stack."),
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
    const due = needsOf(status).some((need) => same(need, { ...target, meter }));
    return item(
      target.serial ?? nameOf(target),
      [
        made?.deviation != null && `Off by ${signed(made.deviation)}`,
        made?.carried_from && ", at the last drift check",
      ],
      made ? outcomeBadge(made.outcome) : badge("idle", due ? "To do" : "Not due"),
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
