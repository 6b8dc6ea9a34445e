// A unit's keys, and the approval of one that it has announced.
import { h } from "../ui/dom.js";
import { bytes, moment, words } from "../ui/format.js";
import { confirmed } from "../ui/notice.js";
import { badge } from "../ui/widgets.js";

/** @type {Record<UnitKey["standing"], Tone>} */
const TONES = { trusted: "good", offered: "busy", refused: "bad" };

/**
 * @param {UnitDetail} unit
 * @param {(decision: string, body: object) => Promise<void>} decide
 */
export function keysCard({ device, keys, state, waiting_bytes }, decide) {
  const forget = () =>
    confirmed(
      {
        question: `Forget ${device}?`,
        effect: "What waits for it is dropped. It comes back with its next message.",
        yes: "Forget",
      },
      () => decide("forget", {}),
    );
  return h(
    "section.card",
    h("h2", "Keys"),
    keys.length
      ? h(
          "ul.list",
          keys.map((key) => keyRow(key, decide)),
        )
      : h(
          "p",
          `It has announced no key. Put its public-key.pem in the --keys folder, as ${device}.pem.`,
        ),
    waiting_bytes > 0 &&
      h("small", `${bytes(waiting_bytes)} of records wait for a key to be approved.`),
    state === "unapproved" && h("button", { onclick: forget }, "Forget this unit"),
  );
}

/**
 * @param {UnitKey} key
 * @param {(decision: string, body: object) => Promise<void>} decide
 */
function keyRow({ fingerprint, standing, since, by }, decide) {
  const approve = () =>
    confirmed(
      {
        question: "Does the unit's own page show this fingerprint?",
        effect: `${fingerprint}. It is on the Status screen, under Unit. Anyone who can reach the broker can announce a key, so compare all of it.`,
        yes: "It is the same: approve",
      },
      () => decide("approve", { fingerprint }),
    );
  const refuse = () =>
    confirmed(
      {
        question: "Refuse this key?",
        effect: "No further record that it signs is accepted. Those that are stored stay.",
        yes: "Refuse",
      },
      () => decide("refuse", { fingerprint }),
    );
  return h(
    "li.wrapped",
    h("div", h("code", fingerprint), h("small", `${moment(since)} · ${by}`)),
    badge(TONES[standing], words(standing)),
    standing !== "trusted" && h("button", { onclick: approve }, "Approve…"),
    standing !== "refused" && h("button.danger", { onclick: refuse }, "Refuse…"),
  );
}
