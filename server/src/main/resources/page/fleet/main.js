// Wires the fleet's page: the frame, the login, and the screen that the address names.
import { loginScreen } from "../login.js";
import { h, nodes, patch } from "../ui/dom.js";
import { sentence } from "../ui/format.js";
import { icon } from "../ui/icons.js";
import { attempt, dismiss, notices } from "../ui/notice.js";
import { themeButton } from "../ui/theme.js";
import { redraw } from "../ui/view.js";
import { alert } from "../ui/widgets.js";
import { logOut, refreshSession, request, session } from "../unit/api.js";
import { resultsScreen } from "./results.js";
import { unitScreen } from "./unit.js";
import { unitsScreen } from "./units.js";

const REFRESH_MS = 5000;
const TABS = [
  { label: "Units", symbol: "gauge", screen: "units" },
  { label: "Results", symbol: "clock", screen: "results" },
];

const top = h("header");
const banners = h("div.stack");
const place = h("div.part");
const main = h("main", { tabindex: -1 }, banners, place);

/** @type {{key: string, screen: FleetScreen} | undefined} */
let shown;
/** @type {string[]} */
let faults = [];

function address() {
  const [name, device = ""] = location.hash.slice(2).split("/");
  return { name: name || "units", device };
}

/** @returns {FleetScreen} */
function open() {
  const { name, device } = address();
  if (!session.name) return { element: loginScreen().element, refresh: async () => {} };
  if (name === "results") return resultsScreen(device);
  return device ? unitScreen(device) : unitsScreen();
}

function header() {
  const tabs = TABS.map(({ label, symbol, screen }) =>
    h(
      "a",
      { href: `#/${screen}`, "aria-current": address().name === screen && "page" },
      icon(symbol),
      label,
    ),
  );
  return [
    h("img", { src: "/icon.svg", alt: "", width: 32, height: 32 }),
    h("p.brand", h("b", "Sootline"), h("span", "Fleet")),
    h("nav", { "aria-label": "Screens" }, tabs),
    themeButton(),
    session.name && !session.open && h("button", { onclick: () => attempt(logOut) }, "Log out"),
  ];
}

function draw() {
  const key = `${session.name} ${session.password_set} ${location.hash}`;
  if (shown?.key !== key) {
    shown = { key, screen: open() };
    place.replaceChildren(shown.screen.element);
    refresh();
  }
  shown.screen.redraw?.();
  patch(top, nodes(header()));
  patch(banners, nodes(session.name && faults.map((fault) => alert("bad", sentence(fault)))));
}

async function refresh() {
  if (!session.name) return;
  try {
    /** @type {[Vitals, unknown]} */
    const [{ broker, database }] = await Promise.all([request("status"), shown?.screen.refresh()]);
    faults = [broker.error && `no records come in: ${broker.error}`, database.error].flatMap(
      (fault) => fault || [],
    );
  } catch (error) {
    faults = [`the figures may be old. ${sentence(error instanceof Error ? error.message : "")}`];
  }
  redraw();
}

await refreshSession();
document.body.append(top, main, notices);
addEventListener("redraw", draw);
addEventListener("hashchange", () => {
  dismiss();
  draw();
  main.focus();
  scrollTo(0, 0);
});
draw();
setInterval(() => document.hidden || refresh(), REFRESH_MS);
