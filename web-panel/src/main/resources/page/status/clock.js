// The unit's clock, and setting it from the phone's.
import { h } from "../ui/dom.js";
import { moment } from "../ui/format.js";
import { attempt } from "../ui/notice.js";
import { alert, badge, item } from "../ui/widgets.js";
import { command, session } from "../unit/api.js";
import { link } from "../unit/stream.js";

const FAR_OFF_MS = 120_000;

/** @type {Record<string, [Tone, string]>} */
const SOURCES = {
  "time-server": ["good", "In sync"],
  hand: ["idle", "Set by hand"],
  none: ["warn", "Not in sync"],
};

/** @param {Status} status */
export function clockItem({ time, clock }) {
  return item("Clock", moment(time), badge(...SOURCES[clock.source]));
}

function setButton() {
  const onclick = () => attempt(() => command("set-clock", { time: new Date().toISOString() }));
  return session.name
    ? h("button", { onclick }, "Set it from this phone")
    : h("a.button", { href: "#/settings" }, "Log in to set it");
}

/** @param {Status} status */
export function clockCard(status) {
  return h(
    "section.card",
    h("ul.list", clockItem(status)),
    !status.clock.synchronised && setButton(),
  );
}

/**
 * A clock that is behind blocks every test, so every screen says so.
 * @param {Status} status
 */
export function wrongClock({ time, clock, test }) {
  const farOff = Math.abs(Date.now() - Date.parse(time)) > FAR_OFF_MS;
  return (
    link.live &&
    farOff &&
    !clock.synchronised &&
    !test &&
    alert("warn", [
      h("p", `The unit's clock says ${moment(time)}, which is not this phone's time.`),
      setButton(),
    ])
  );
}
