// A test from its sheet to its result. The unit holds the state, so any phone can join.
import { resetGuide } from "../checks/guide.js";
import { setupScreen } from "../sheet/setup.js";
import { h } from "../ui/dom.js";
import { loading } from "../ui/loading.js";
import { chosen, layout } from "../ui/view.js";
import { loadLabels } from "../unit/procedures.js";
import { closing } from "../vehicle/closing.js";
import { cuedTest } from "../vehicle/cues.js";
import { driftCheck } from "./drift-check.js";
import { runningTest } from "./running.js";

/** @returns {View} */
export function testScreen() {
  return loading(() => loadLabels().then(stages));
}

function stages() {
  /** The test that this screen has shown; its result comes next. */
  let followed = "";
  return chosen(
    ({ test, last_result }) => {
      followed = test?.id ?? followed;
      if (test) return `${test.phase} ${test.id}`;
      if (followed && last_result?.test_id === followed) location.replace(`#/result/${followed}`);
      return followed ? "storing" : "setup";
    },
    (key, status) => {
      resetGuide(status);
      scrollTo(0, 0);
      if (status.test?.progress.accelerations)
        return status.test.phase === "running" ? cuedTest() : closing();
      if (status.test) return status.test.phase === "running" ? runningTest() : driftCheck();
      return key === "setup" ? setupScreen() : storing();
    },
  );
}

function storing() {
  return layout("section.card", h("h1", "The test has ended"), h("p", "Storing its result…"));
}
