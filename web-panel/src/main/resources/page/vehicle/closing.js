// The end of a vehicle's test: any doubt first, since the closing zero makes the result final.
import { guide } from "../checks/guide.js";
import { doubtsAndWarnings } from "../test/doubts.js";
import { abortButton, heading, ofTest } from "../test/running.js";
import { h } from "../ui/dom.js";
import { layout, redraw } from "../ui/view.js";
import { alert } from "../ui/widgets.js";
import { peaks } from "./peaks.js";

export function closing() {
  let waived = false;
  const waive = () => {
    waived = true;
    redraw();
  };
  return layout(
    "div.stack",
    ofTest(heading),
    alert("busy", [
      h("b", "Take the probe out of the pipe. "),
      "A good zero also opens the next test.",
    ]),
    ofTest(doubtsAndWarnings),
    ofTest(({ progress }, status) =>
      !waived && !status.check && progress.doubts.some(({ confirm }) => confirm)
        ? h("button", { onclick: waive }, "Go on without confirming")
        : guide(status),
    ),
    ofTest(({ progress }) => peaks(progress)),
    h("section.card", abortButton()),
  );
}
