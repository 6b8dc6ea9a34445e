// Whether a test may start, why not, and the way on.
import { obstaclesOf, purpose } from "../checks/purpose.js";
import { h } from "../ui/dom.js";
import { badge } from "../ui/widgets.js";
import { said } from "../ui/wording.js";

/**
 * For every procedure.
 * @param {Status} status
 */
export function readiness({ ready, ready_for, not_ready }) {
  const setUp = h("a.button.primary", { href: "#/test" }, "Set up a test");
  if (ready) return card(badge("good", "Ready for a test"), setUp);
  if (ready_for.length === 0) return card(badge("warn", "Not ready"), toDo(not_ready, "primary"));
  return card(badge("good", "Ready for some tests"), [
    h("p", `Ready for ${ready_for.join(", ")}.`),
    setUp,
    h("p", "For the others:"),
    toDo(not_ready, ""),
  ]);
}

/**
 * For the chosen procedure; nothing once it may start.
 * @param {Status} status
 */
export function stillNeeded(status) {
  const obstacles = obstaclesOf(status);
  const state = purpose.procedure ? `Not ready for ${purpose.procedure}` : "Not ready";
  return obstacles.length > 0 && card(badge("warn", state), toDo(obstacles, "primary"));
}

/**
 * @param {Child} state
 * @param {Child} content
 */
function card(state, content) {
  return h("section.card", h("div.heading", h("h2", "Meter"), state), content);
}

/**
 * @param {string[]} reasons
 * @param {"primary" | ""} weight
 */
function toDo(reasons, weight) {
  return [
    h(
      "ul.reasons",
      reasons.map((reason) => h("li", said(reason))),
    ),
    h(`a.button.${weight}`, { href: "#/checks" }, "Make the checks"),
  ];
}
