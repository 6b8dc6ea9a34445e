// What surrounds every screen: the unit's name, the tabs, the login and the banners.
import { unconfirmedChange } from "./settings/unconfirmed.js";
import { wrongClock } from "./status/clock.js";
import { h } from "./ui/dom.js";
import { words } from "./ui/format.js";
import { icon } from "./ui/icons.js";
import { attempt } from "./ui/notice.js";
import { themeButton } from "./ui/theme.js";
import { drawn } from "./ui/view.js";
import { alert } from "./ui/widgets.js";
import { inPageWords } from "./ui/wording.js";
import { logOut, session } from "./unit/api.js";
import { link } from "./unit/stream.js";

const TABS = [
  { label: "Status", symbol: "gauge", screens: ["", "login"] },
  { label: "Stack", symbol: "stack", screens: ["stack"] },
  { label: "Checks", symbol: "target", screens: ["checks", "filters"] },
  { label: "Test", symbol: "play", screens: ["test"] },
  { label: "History", symbol: "clock", screens: ["history", "result"] },
  { label: "Settings", symbol: "sliders", screens: ["settings"] },
];

const present = () => location.hash.slice(2).split("/")[0];

export function header() {
  return drawn(h("header"), () => {
    const title = link.status ? `${link.status.device} · Sootline` : "Sootline";
    if (document.title !== title) document.title = title;
    return [
      h("img", { src: "/icon.svg", alt: "", width: 32, height: 32 }),
      h(
        "p.brand",
        h("b", "Sootline"),
        h("span", link.status?.device, link.status?.simulated && " · simulated"),
      ),
      h("nav", { "aria-label": "Screens" }, TABS.map(tab)),
      themeButton(),
      access(),
      lost() ?? meterFault(),
    ];
  });
}

/** @param {(typeof TABS)[number]} entry */
function tab({ label, symbol, screens }) {
  if (symbol === "stack" && !link.status?.stack) return null;
  const current = screens.includes(present()) && "page";
  return h("a", { href: `#/${screens[0]}`, "aria-current": current }, icon(symbol), label);
}

function access() {
  if (!session.name) return h("a.button", { href: "#/login" }, "Log in");
  return !session.open && h("button", { onclick: () => attempt(logOut) }, "Log out");
}

function lost() {
  if (!link.lostAt) return null;
  const since = link.lostAt.toLocaleTimeString();
  return h(
    "p.offline",
    { role: "alert" },
    icon("bad"),
    `No connection to the unit since ${since}. The figures are old. Trying again…`,
  );
}

/** It stands in the header, so that no scrolling takes it out of sight. */
function meterFault() {
  const { meters = [], channels = {} } = link.status ?? {};
  const silent = meters.filter(({ channel }) => channels[channel]?.quality !== "ok");
  if (silent.length === 0) return null;
  const numbers = silent.map(({ meter }) => meter).join(", ");
  return h(
    "p.offline",
    { role: "alert" },
    icon("bad"),
    h(
      "span",
      meters.length > 1 ? `Meter ${numbers}: ` : "Meter: ",
      inPageWords(channels[silent[0].channel]?.reason ?? "no reading"),
    ),
  );
}

/** Says on every other screen that a test or an alarm wants attention. */
export function banners() {
  return drawn(h("div.stack"), () => {
    const test = link.status?.test;
    const alarms = link.status?.alarms.filter((alarm) => !alarm.acknowledged) ?? [];
    return [
      !link.status && !link.lostAt && h("p.muted", "Connecting to the unit…"),
      link.status && [unconfirmedChange(link.status), wrongClock(link.status)],
      test &&
        present() !== "test" &&
        alert("busy", `A test of ${test.engine} is under way.`, go("#/test", "Join")),
      alarms.length > 0 &&
        !TABS[0].screens.includes(present()) &&
        alert(
          "warn",
          `Alarm: ${[...new Set(alarms.map(({ name }) => words(name)))].join(", ")}`,
          go("#/", "Show"),
        ),
    ];
  });
}

/**
 * @param {string} href
 * @param {string} label
 */
function go(href, label) {
  return h("a.button", { href }, label);
}
