// The status, which needs no login.
import { summaryLink } from "../test/outcome.js";
import { h } from "../ui/dom.js";
import { moment, words } from "../ui/format.js";
import { loading } from "../ui/loading.js";
import { attempt } from "../ui/notice.js";
import { chosen, layout, live } from "../ui/view.js";
import { alert } from "../ui/widgets.js";
import { said } from "../ui/wording.js";
import { command, session } from "../unit/api.js";
import { channels, health } from "./health.js";
import { readiness } from "./readiness.js";
import { reading } from "./reading.js";
import { recentChart } from "./recent.js";

/** @returns {View} */
export function statusScreen() {
  return layout(
    "div.stack",
    h("h1.unseen", "Status"),
    live(attention),
    layout(
      "div.columns",
      layout("div.stack", stackPeriod(), live(meters), layout("section.card", recentChart())),
      layout(
        "div.stack",
        live((status) => !status.test && readiness(status)),
        live(lastResult),
        live(channels),
        live(health),
      ),
    ),
  );
}

/** Only a unit on a stack fetches this part. */
function stackPeriod() {
  const load = async () => (await import("../stack/period.js")).periodCard();
  return chosen(
    ({ stack }) => (stack ? "on" : ""),
    (on) => (on ? loading(load) : layout("div.part")),
  );
}

/** @param {Status} status */
function attention(status) {
  return [
    status.alarms.map(alarm),
    status.warnings.map((warning) => alert("warn", said(warning))),
    !session.name &&
      !session.password_set &&
      alert("idle", [
        "The panel is read-only until a password is set. On the unit, run ",
        h("code", "sootline provision password --config FILE"),
      ]),
  ];
}

/** @param {Alarm} alarm */
function alarm({ name, message, since, acknowledged }) {
  const onclick = () => attempt(() => command("acknowledge", { alarm: name }));
  return alert(
    acknowledged ? "warn" : "bad",
    [
      h("b", `${words(name)}. `),
      said(message),
      h("small", `Since ${moment(since)}`, acknowledged && "; acknowledged"),
    ],
    !acknowledged && session.name && h("button", { onclick }, "Acknowledge"),
  );
}

/** @param {Status} status */
function meters(status) {
  const onclick = () => attempt(() => command("reset-peak"));
  return status.meters.map((meter) =>
    h(
      "section.card",
      reading(status, meter),
      session.name && h("button", { onclick }, "Reset the peak"),
    ),
  );
}

/** @param {Status} status */
export function lastResult({ last_result: last }) {
  return last && h("section.card", h("h2", "Last test"), h("ul.list", summaryLink(last)));
}
