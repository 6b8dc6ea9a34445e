// Wires the page: the frame, the screen that the address names, and the unit's status.
import { banners, header } from "./frame.js";
import { loginScreen } from "./login.js";
import { simulatorCard } from "./simulator.js";
import { record } from "./status/recent.js";
import { statusScreen } from "./status/screen.js";
import { holdAttention } from "./test/attention.js";
import { h } from "./ui/dom.js";
import { loading } from "./ui/loading.js";
import { dismiss, notices } from "./ui/notice.js";
import { chosen, layout } from "./ui/view.js";
import { alert } from "./ui/widgets.js";
import { learnSettings } from "./ui/wording.js";
import { refreshSession, request, session } from "./unit/api.js";
import { follow, link } from "./unit/stream.js";

/** @param {string} address such as `history/alarms` */
function open(address) {
  const [name, argument = ""] = address.split("/");
  if (!name) return statusScreen();
  return chosen(
    () => (session.name ? "in" : session.password_set ? "out" : "locked"),
    (access) => (access === "in" ? loading(() => guarded(name, argument)) : locked(address)),
  );
}

/**
 * An update's restart ends the login, so its outcome is shown without one.
 * @param {string} address
 */
function locked(address) {
  if (address !== "settings/update") return loginScreen();
  const card = loading(async () => (await import("./settings/update.js")).updateCard(null));
  return layout("div.stack", card, loginScreen());
}

/**
 * @param {string} name
 * @param {string} argument
 */
async function guarded(name, argument) {
  const { screens } = await import("./screens.js").catch(() => ({ screens: null }));
  if (screens) return Object.hasOwn(screens, name) ? screens[name](argument) : statusScreen();
  // A browser remembers a failed import until the page is loaded again.
  const reload = h("button", { onclick: () => location.reload() }, "Reload");
  return alert("bad", "This screen could not be fetched from the unit.", reload);
}

const top = header();
const alerts = banners();
const screen = chosen(() => location.hash.slice(2), open);
const simulator = simulatorCard();
const main = h("main", { tabindex: -1 }, simulator.element, alerts.element, screen.element);
document.body.append(top.element, main, notices);

function draw() {
  document.body.classList.toggle("lost", !link.live);
  top.draw();
  alerts.draw();
  if (link.status) {
    screen.update(link.status);
    simulator.update(link.status);
    holdAttention(link.status);
  }
}

addEventListener("redraw", draw);
addEventListener("hashchange", () => {
  dismiss();
  draw();
  main.focus();
  scrollTo(0, 0);
});
draw();
await Promise.all([refreshSession(), request("labels").then(learnSettings, () => {})]);
follow({
  onChange() {
    if (link.status) record(link.status, link.live);
    draw();
  },
  // A unit that has restarted has forgotten its sessions.
  onReturn: refreshSession,
});
