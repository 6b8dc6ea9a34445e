import { h } from "../ui/dom.js";
import { sentence } from "../ui/format.js";
import { badge } from "../ui/widgets.js";

/**
 * Whether a test may start, why not, and the way on.
 * @param {Status} status
 */
export function readiness({ ready, not_ready, needs }) {
  return h(
    "section.card",
    h(
      "div.heading",
      h("h2", "Meter"),
      ready ? badge("good", "Ready for a test") : badge("warn", "Not ready"),
    ),
    !ready &&
      h(
        "ul.reasons",
        not_ready.map((reason) => h("li", sentence(reason))),
      ),
    ready
      ? h("a.button.primary", { href: "#/test" }, "Set up a test")
      : h(`a.button.${needs.length ? "primary" : ""}`, { href: "#/checks" }, "Make the checks"),
  );
}
