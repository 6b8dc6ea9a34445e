// A vehicle's test as the person in its cab sees it: what to do, in large type, and each peak.
import { doubtsAndWarnings } from "../test/doubts.js";
import { abortButton, heading, ofTest } from "../test/running.js";
import { h } from "../ui/dom.js";
import { fixed, sentence } from "../ui/format.js";
import { layout } from "../ui/view.js";
import { alert, badge, figure } from "../ui/widgets.js";
import { peak, peaks } from "./peaks.js";
import { signal } from "./signal.js";

/** @type {Record<string, Tone>} */
const TONES = { ready: "warn", press: "good", release: "bad" };

export function cuedTest() {
  return layout(
    "div.stack",
    ofTest(heading),
    ofTest(({ progress }) => cue(progress)),
    ofTest(news),
    layout(
      "div.columns",
      ofTest(({ progress }) => peaks(progress)),
      layout("section.card", ofTest(readings), abortButton()),
    ),
  );
}

/** @param {Progress} progress */
function cue({ mode, label, next, cue_in_s, accelerations = [], needed = 0 }) {
  const count = cue_in_s == null ? null : Math.ceil(cue_in_s);
  signal(mode, count);
  return h(
    `section.card.cue.${TONES[mode] ?? "idle"}`,
    h("p.label", `Acceleration ${Math.min(accelerations.length + 1, needed)} of ${needed}`),
    h("h2", { role: "status" }, label),
    h("p.hero", count ?? "\u00a0"),
    h("p", sentence(next)),
  );
}

/** @param {Test} test */
function news(test) {
  const { progress } = test;
  const last = progress.accelerations?.at(-1);
  const shown = progress.peak ?? last?.value;
  return [
    shown !== undefined &&
      h("p.title", progress.peak == null ? "Last peak: " : "Peak: ", peak(shown, progress.unit)),
    last?.valid === false &&
      alert("bad", [h("b", `Acceleration ${last.number} is void. `), sentence(last.reasons[0])]),
    progress.disagreement && alert("warn", progress.disagreement),
    doubtsAndWarnings(test),
  ];
}

/**
 * @param {Test} test
 * @param {Status} status
 */
function readings({ progress }, { channels, meters }) {
  return [
    h(
      "div.figures",
      meters.map(({ channel }) => figure("Opacity", fixed(channels[channel]?.value, 1), "%")),
      channels.speed?.value ? figure("Speed", fixed(channels.speed.value, 0), "rpm") : null,
    ),
    !progress.speed_measured && h("p", badge("idle", "No speed: follow the cues")),
  ];
}
