// Wires the page: the frame, the screen that the address names, and the unit's status.
import { checksScreen } from "./checks/screen.js";
import { filtersScreen } from "./checks/filters.js";
import { banners, header } from "./frame.js";
import { historyScreen } from "./history/screen.js";
import { loginScreen } from "./login.js";
import { simulatorCard } from "./simulator.js";
import { record } from "./status/recent.js";
import { statusScreen } from "./status/screen.js";
import { holdAttention } from "./test/attention.js";
import { resultScreen } from "./test/result.js";
import { testScreen } from "./test/screen.js";
import { h } from "./ui/dom.js";
import { dismiss, notices } from "./ui/notice.js";
import { chosen } from "./ui/view.js";
import { refreshSession, session } from "./unit/api.js";
import { follow, link } from "./unit/stream.js";

/** @type {Record<string, (argument: string) => View>} The screens that need a login. */
const GUARDED = {
  checks: checksScreen,
  filters: filtersScreen,
  test: testScreen,
  history: historyScreen,
  result: resultScreen,
  login: statusScreen,
};

/** @param {string} address such as `history/alarms` */
function open(address) {
  const [name, argument = ""] = address.split("/");
  if (!Object.hasOwn(GUARDED, name)) return statusScreen();
  return chosen(
    () => (session.name ? "in" : session.password_set ? "out" : "locked"),
    (access) => (access === "in" ? GUARDED[name](argument) : loginScreen()),
  );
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
await refreshSession();
follow({
  onChange() {
    if (link.status) record(link.status, link.live);
    draw();
  },
  // A unit that has restarted has forgotten its sessions.
  onReturn: refreshSession,
});
