// The state of the unit's parts: channels, uplink, disk and clock.
import { h } from "../ui/dom.js";
import { bytes, counted, fixed, words } from "../ui/format.js";
import { badge, item, number } from "../ui/widgets.js";
import { said } from "../ui/wording.js";
import { clockItem } from "./clock.js";
import { quality } from "./reading.js";

/** @param {Status} status */
export function channels(status) {
  const rows = Object.entries(status.channels).map(([name, channel]) =>
    item(
      words(name),
      said(channel?.reason ?? ""),
      number(shown(name, channel), channel?.unit ?? ""),
      quality(channel),
    ),
  );
  const troubles = status.sources.flatMap(({ name, error, flags, dropped }) => {
    const notes = [error, ...flags, dropped > 0 && `${counted(dropped, "bad reading")} dropped`];
    return notes.some(Boolean) ? [item(name, said(notes.filter(Boolean).join("; ")))] : [];
  });
  return h("section.card", h("h2", "Channels"), h("ul.list", rows, troubles));
}

/**
 * @param {string} name
 * @param {Channel | undefined} channel
 */
function shown(name, channel) {
  const whole = /^(rpm|N·m|)$/.test(channel?.unit ?? "") && name !== "fsn";
  return fixed(channel?.value, whole ? 0 : 1);
}

/** @param {Status} status */
export function health(status) {
  const { version } = status;
  return h(
    "section.card",
    h("h2", "Unit"),
    h(
      "ul.list",
      uplink(status.uplink),
      disk(status),
      clockItem(status),
      block(status.monitor),
      status.key_fingerprint && item("Key fingerprint", h("code", status.key_fingerprint)),
    ),
    h("small", `Sootline ${version}`),
  );
}

/** @param {Status["uplink"]} link */
function uplink({ configured, connected, queued, error, receipts, delivered_seq }) {
  const confirmed = receipts && `the server has confirmed up to record ${delivered_seq}`;
  const backlog = [`${counted(queued, "record")} waiting`, confirmed, error]
    .filter(Boolean)
    .join("; ");
  if (!configured) return item("Uplink", backlog, badge("idle", "No broker"));
  if (!connected) return item("Uplink", backlog, badge("bad", "Down"));
  return item("Uplink", backlog, error ? badge("warn", "Hindered") : badge("good", "Connected"));
}

/** @param {Status} status */
function disk({ disk, alarms }) {
  if (disk.error) return item("Disk", said(disk.error), badge("bad", "Not storing"));
  const low = alarms.some((alarm) => alarm.name === "disk-low");
  return item(
    "Disk",
    `${bytes(disk.used_bytes)} of ${bytes(disk.quota_bytes)} used; ${bytes(disk.free_bytes)} free`,
    low ? badge("warn", "Low") : badge("good", "Storing"),
  );
}

/** @param {Status["monitor"]} monitor */
function block({ block_s, last_block: last }) {
  return item(
    `Last ${block_s % 60 ? `${block_s}-second` : `${block_s / 60}-minute`} mean`,
    last
      ? `Highest ${fixed(last.max, 1)} %; good readings ${fixed(100 * last.coverage, 0)} % of the time`
      : "The first block is not over yet",
    number(fixed(last?.mean, 1), "%"),
  );
}
