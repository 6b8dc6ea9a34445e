// The screen of a test that is recording.
import { guide, pick } from "../checks/guide.js";
import { quality } from "../status/reading.js";
import { recentChart } from "../status/recent.js";
import { h } from "../ui/dom.js";
import { fixed, timer, words } from "../ui/format.js";
import { confirmed } from "../ui/notice.js";
import { layout, live } from "../ui/view.js";
import { figure } from "../ui/widgets.js";
import { command } from "../unit/api.js";
import { link } from "../unit/stream.js";
import { coach } from "./coach.js";
import { cycles, voidCycle } from "./cycles.js";
import { doubtsAndWarnings } from "./doubts.js";
import { notches, undoBar } from "./notches.js";
import { values } from "./outcome.js";
import { events, zone } from "./zone.js";

/**
 * A view of the running test.
 * @param {(test: Test, status: Status) => Child} content
 */
export function ofTest(content) {
  return live((status) => status.test && content(status.test, status));
}

export function runningTest() {
  return layout(
    "div.stack",
    ofTest(heading),
    ofTest((test) => [voidCycle(test.progress), doubtsAndWarnings(test)]),
    layout(
      "div.columns",
      layout(
        "div.stack",
        live(guide),
        ofTest(({ progress }, status) => coach(progress, status.channels.speed?.value ?? null)),
        ofTest((test) => [notches(test), zone(test.progress)]),
        layout("section.card", live(readings), recentChart()),
      ),
      layout(
        "div.stack",
        ofTest(({ progress }) => [soFar(progress), cycles(progress), events(progress)]),
        ofTest(controls),
      ),
    ),
    ofTest(undoBar),
  );
}

/** @param {Test} test */
export function heading({ engine, procedure, elapsed_s }) {
  return h(
    "div.heading",
    h("h1", engine),
    h("p.muted", `${procedure} · `, h("span.number", timer(elapsed_s))),
  );
}

/** @param {Progress} progress */
export function soFar(progress) {
  return h("section.card", h("h2", "Smoke so far"), values(progress.values));
}

/** @param {Status} status */
function readings({ channels, meters }) {
  return h(
    "div.figures",
    [...meters.map((meter) => meter.channel), "throttle", "torque"].map((name) => {
      const channel = channels[name];
      const value = fixed(channel?.value, name.startsWith("opacity") ? 1 : 0);
      const trouble = channel?.quality !== "ok" && quality(channel);
      return channel && figure(words(name), value, channel.unit, trouble);
    }),
  );
}

/**
 * @param {Test} test
 * @param {Status} status
 */
function controls({ progress }, status) {
  const wording = {
    question: "Stop recording?",
    effect: "The test cannot go on afterwards. The drift check comes next.",
    yes: "Stop",
  };
  const stop = () => confirmed(wording, () => command("stop"));
  const rechecks = status.meters.flatMap(({ meter }) =>
    ["zero", "span"].map((kind) =>
      h(
        "button",
        { disabled: !progress.recheck_allowed, onclick: () => pick(status, { kind, meter }) },
        `Recheck ${kind}`,
        status.meters.length > 1 && ` ${meter}`,
      ),
    ),
  );
  return h(
    "section.card",
    h("div.row", progress.cycles && rechecks),
    h("div.row", h("button", { onclick: stop }, "Stop recording"), abortButton()),
  );
}

export function abortButton() {
  const onclick = () => confirmed(aborting(), () => command("abort"));
  return h("button.danger", { onclick }, "Abort the test");
}

function aborting() {
  const early = link.status?.test?.abort_keeps_checks;
  return {
    question: "Abort the test?",
    effect: [
      "It is stored as invalid, with the samples so far and your name. ",
      early && "It has only just started, so the meter's checks serve for the next try.",
    ],
    yes: "Abort",
  };
}
