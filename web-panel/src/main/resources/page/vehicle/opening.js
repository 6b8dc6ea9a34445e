// The zero before a vehicle's test, made without leaving its form.
import { needsOf, obstaclesOf } from "../checks/purpose.js";
import { stillNeeded } from "../status/readiness.js";
import { h } from "../ui/dom.js";
import { sentence } from "../ui/format.js";
import { attempt } from "../ui/notice.js";
import { alert, badge } from "../ui/widgets.js";
import { command } from "../unit/api.js";

/** @param {Status} status */
export function opening(status) {
  const needs = needsOf(status);
  if (status.check || status.auto_check) return alert("busy", "The meter is being checked…");
  const itself = status.meters.every((meter) => meter.zeroes_itself);
  const onclick = () => attempt(() => command("zero", { itself }));
  const doubted =
    status.meters.some(({ checks }) => checks.zero?.zero_in_doubt) &&
    alert(
      "warn",
      "The zero was high for clean air. If the probe was in the pipe, take it out.",
      h("button", { type: "button", onclick }, "Zero again"),
    );
  if (obstaclesOf(status).length === 0)
    return [h("p", badge("good", "The meter is zeroed and ready")), doubted];
  const onlyZero =
    needs.every(({ kind }) => kind === "zero") && needs.length === obstaclesOf(status).length;
  if (!onlyZero) return [doubted, stillNeeded(status)];
  const { kind, reason } = status.last_check ?? {};
  return h(
    "section.card",
    h("h2", "Zero"),
    h("p", "Keep the probe out of the pipe, in clean air."),
    kind === "zero" && reason && alert("warn", sentence(reason)),
    h("button.primary", { type: "button", onclick }, "Zero the meter"),
  );
}
