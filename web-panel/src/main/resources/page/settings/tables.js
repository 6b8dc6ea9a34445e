// One screen of settings other than an instrument's: a table, or all the alarms.
import { h } from "../ui/dom.js";
import { form } from "../ui/form.js";
import { sentence } from "../ui/format.js";
import { confirmed } from "../ui/notice.js";
import { alert } from "../ui/widgets.js";
import { request } from "../unit/api.js";
import { findingList } from "./findings.js";
import { keyFields } from "./keys.js";
import { checked, save } from "./saving.js";

const TRIAL_PATIENCE_MS = 60_000;

/** @type {Record<string, string>} */
const WIFI_STATES = {
  joined: "The unit is on the Wi-Fi network.",
  joining: "The unit is trying to join the Wi-Fi network.",
  own: "The unit offers its own Wi-Fi.",
  off: "Wi-Fi is off.",
  "no-radio": "This board has no Wi-Fi.",
};

/**
 * @param {SettingsTable[]} sections all those of one group
 * @param {Values} settings
 * @param {Forms} forms
 */
export function tablesCard(sections, settings, forms) {
  const [
    {
      group,
      optional,
      path: [name],
    },
  ] = sections;
  if (name === "network" && !forms.network) {
    return h(
      "section.card",
      h("h1", group),
      h(
        "p",
        "This unit's network is set up in its operating system. Only the SD-card image takes it from this page.",
      ),
    );
  }
  const parts = sections.map(({ path, keys, title }) => {
    const values = path.reduce((table, key) => table[key] ?? {}, settings);
    const placing = {
      prefixes: [`${path.join(".")}.`],
      offers: { ...forms.offers, zones: [Intl.DateTimeFormat().resolvedOptions().timeZone] },
    };
    const more = sections.length > 1 ? `More of ${title.toLowerCase()}` : undefined;
    return { path, values, ...keyFields(keys, values, placing, more) };
  });
  const found = h("div.part");

  /** @param {Problem[]} problems */
  function changes(problems) {
    const each = parts.map(({ path, values, read }) => [path[1], changed(values, read(problems))]);
    return sections.length > 1 ? Object.fromEntries(each) : each[0][1];
  }

  /** @param {string} button */
  async function submit(button) {
    found.replaceChildren();
    if (button !== "try") return save({ [name]: checked(changes) });
    const body = JSON.stringify(checked(changes));
    const signal = AbortSignal.timeout(TRIAL_PATIENCE_MS);
    const { findings } = await request("trials/broker", { method: "POST", body, signal });
    found.replaceChildren(findingList(findings));
  }

  const noun = group.replace(/^(?!Modbus)./, (first) => first.toLowerCase());
  const wording = {
    question: `Remove the ${noun}?`,
    effect: "The unit keeps its records.",
    yes: "Remove it",
  };
  const remove = () => confirmed(wording, () => save({ [name]: null }));
  return h(
    "section.card",
    h("h1", group),
    name === "network" && forms.network && networkState(forms.network),
    form(
      submit,
      parts.map(({ element }) => element),
      found,
      h(
        "div.row",
        h("button.primary", "Save"),
        name === "mqtt" && h("button", { value: "try" }, "Try it"),
      ),
      optional &&
        name in settings &&
        h("button.danger", { type: "button", onclick: remove }, `Remove the ${noun}`),
    ),
  );
}

/**
 * Only what differs is sent, so that two people do not undo each other's work. Null removes a key.
 * @param {Values} before
 * @param {Values} after
 */
function changed(before, after) {
  const different = Object.entries(after).filter(
    ([key, value]) => JSON.stringify(value) !== JSON.stringify(before[key]),
  );
  return Object.fromEntries(different.map(([key, value]) => [key, value ?? null]));
}

/** @param {Network} network */
function networkState({ wifi = "", own_ssid: ownName, addresses = [], error }) {
  return [
    h("p", WIFI_STATES[wifi], addresses.length > 0 && ` Its addresses: ${addresses.join(", ")}.`),
    error && alert("warn", sentence(error)),
    h(
      "small",
      "After a change, find the page again and keep the change, or it undoes itself.",
      ownName && ` With no network, the unit offers the Wi-Fi “${ownName}”.`,
    ),
  ];
}
