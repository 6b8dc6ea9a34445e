// The checks after a test, which lead to its result.
import { guide } from "../checks/guide.js";
import { h } from "../ui/dom.js";
import { confirmed } from "../ui/notice.js";
import { layout, live } from "../ui/view.js";
import { alert } from "../ui/widgets.js";
import { command } from "../unit/api.js";
import { cycles } from "./cycles.js";
import { doubtsAndWarnings } from "./doubts.js";
import { abortButton, heading, ofTest, soFar } from "./running.js";

const SKIPPING = {
  question: "Skip the drift check?",
  effect: "Where the procedure needs it, the verdict will be UNVERIFIED at best.",
  yes: "Skip it",
};

export function driftCheck() {
  const skip = () => confirmed(SKIPPING, () => command("finish"));
  return layout(
    "div.stack",
    ofTest(heading),
    alert("busy", [
      h("b", "Drift check. "),
      "The recording is over. Do not clean or adjust the meter until these checks are made. ",
      "Good readings also count for the next test.",
    ]),
    ofTest(doubtsAndWarnings),
    layout(
      "div.columns",
      layout("div.stack", live(guide)),
      layout(
        "div.stack",
        ofTest(({ progress }) => [soFar(progress), cycles(progress)]),
        h(
          "section.card",
          h("div.row", h("button", { onclick: skip }, "Skip the drift check"), abortButton()),
        ),
      ),
    ),
  );
}
