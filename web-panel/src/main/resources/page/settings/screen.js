// The list of the unit's settings, and the way to each.
import { clockCard } from "../status/clock.js";
import { h } from "../ui/dom.js";
import { words } from "../ui/format.js";
import { loading } from "../ui/loading.js";
import { chosen, layout, live } from "../ui/view.js";
import { alert } from "../ui/widgets.js";
import { request } from "../unit/api.js";
import { accessCards } from "./access.js";
import { downloadCards } from "./downloads.js";
import { instrumentCard } from "./instrument.js";
import { takeNews } from "./saving.js";
import { tablesCard } from "./tables.js";
import { updateScreen } from "./update.js";

/** @param {string} part such as `mqtt` or `source-1` */
export function settingsScreen(part) {
  if (part === "downloads")
    return chosen(
      () => "",
      (_, status) => ({ element: downloadCards(status) }),
    );
  if (part === "update") return updateScreen();
  if (part === "access") return loading(accessCards);
  // A change that undoes itself makes what is shown out of date.
  return chosen(
    ({ settings_undo_in_s: left }) => String(!part && left != null),
    () => loading(() => open(part)),
  );
}

/** @param {string} part */
async function open(part) {
  /** @type {Forms} */
  const forms = await request("settings/forms");
  if (forms.fixed) {
    const why = "The demo's instruments and settings are fixed. On a unit, they are changed here.";
    return layout(
      "div.stack",
      h("h1.unseen", "Settings"),
      alert("idle", why),
      h("section.card", h("ul.list", others())),
    );
  }
  /** @type {Values} */
  const settings = await request("settings");
  const sections = forms.sections.filter(({ path }) => path[0] === part);
  if (sections.length) return tablesCard(sections, settings, forms);
  const number = Number(/^source-([1-9]\d*|new)$/.exec(part)?.[1].replace("new", "Infinity"));
  if (number)
    return instrumentCard(settings.source, Math.min(number - 1, settings.source.length), forms);
  return layout(
    "div.stack",
    h("h1.unseen", "Settings"),
    h("div.part", takeNews()),
    live((status) => instruments(status, forms)),
    live((status) =>
      h("section.card", h("h2", "Unit"), h("ul.list", groups(forms, settings, status), others())),
    ),
    live(clockCard),
  );
}

/**
 * @param {string} part
 * @param {string} title
 * @param {Child} [detail]
 */
function link(part, title, detail) {
  return h(
    "li",
    h(
      "a",
      { href: `#/settings/${part}`, "aria-label": title },
      h("div", h("b", title), h("small", detail)),
    ),
  );
}

/**
 * @param {Status} status
 * @param {Forms} forms
 */
function instruments({ sources }, { drivers }) {
  const rows = sources.map(({ name, driver, channels, error }, index) => {
    const title = name === driver ? drivers.find((each) => each.name === driver)?.title : name;
    return link(`source-${index + 1}`, title ?? name, [
      channels.map(words).join(", "),
      error && "; in fault",
    ]);
  });
  const add = h(
    `a.button.${rows.length ? "" : "primary"}`,
    { href: "#/settings/source-new" },
    "Add an instrument",
  );
  return h("section.card", h("h2", "Instruments"), h("ul.list", rows), add);
}

/**
 * @param {Forms} forms
 * @param {Values} settings
 * @param {Status} status
 */
function groups({ sections }, settings, { uplink }) {
  const firsts = sections.filter(({ group }, index) => sections[index - 1]?.group !== group);
  return firsts.map(({ path: [name], group, optional }) => {
    const state = name === "mqtt" ? (uplink.connected ? "Connected" : "Not connected") : "On";
    return link(name, group, optional && (name in settings ? state : "None"));
  });
}

function others() {
  return [
    link("access", "Password and tokens"),
    link("downloads", "Downloads", "Tables, a backup, keys and a support bundle"),
    link("update", "Update"),
  ];
}
