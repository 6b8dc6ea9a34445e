// The demo's stand-in for hands on the meter and a driver at the engine.
import { pendingCheck } from "./checks/guide.js";
import { instruction } from "./checks/words.js";
import { h } from "./ui/dom.js";
import { words } from "./ui/format.js";
import { attempt } from "./ui/notice.js";
import { live, redraw } from "./ui/view.js";
import { command, session } from "./unit/api.js";

const SPEEDS = [1, 10, 50];
const WARM_UP_SPEED = 200;

/** @type {{speed?: number, beam_pct?: Figure, faults?: string[], known_faults?: string[], scripted?: boolean, driving?: boolean}} */
let state = {};
let skippingWarmUp = false;
let unfolded = false;
let stateOf = "";

/** @param {object} order */
function simulate(order) {
  return attempt(async () => {
    state = await command("simulate", order);
  });
}

export function simulatorCard() {
  return live((status) => {
    if (!status.simulated || status.device !== "demo" || !session.name) return null;
    const stage = `${status.test?.phase} ${status.last_result?.test_id}`;
    if (stage !== stateOf) {
      stateOf = stage;
      simulate({});
    }
    if (skippingWarmUp && !warming(status)) {
      skippingWarmUp = false;
      simulate({ speed: 1 });
    }
    return h(
      "section.card.simulator",
      { "aria-label": "Simulator" },
      h(
        "div.row",
        h("button", { "aria-expanded": String(unfolded), onclick: fold }, "Simulator"),
        suggestion(status),
      ),
      unfolded && [
        group("In the beam", beams(status)),
        group(
          "Engine",
          button("Drive it", () => simulate({ drive: status.test?.procedure ?? "nte" })),
        ),
        group("Time", speeds()),
        group("Faults", (state.known_faults ?? []).map(fault)),
      ],
    );
  });
}

function fold() {
  unfolded = !unfolded;
  redraw();
  simulate({});
}

function speeds() {
  return SPEEDS.map((speed) => toggle(`${speed}×`, state.speed === speed, { speed }));
}

/** @param {Status} status */
function warming(status) {
  return status.meters.some((meter) => meter.warm_up_remaining_s > 0);
}

/**
 * What a person at the engine would do next.
 * @param {Status} status
 */
function suggestion(status) {
  const need = pendingCheck(status);
  if (state.scripted ?? true) return speeds();
  if (warming(status)) {
    return button("Skip the warm-up", () => {
      skippingWarmUp = true;
      simulate({ speed: WARM_UP_SPEED });
    });
  }
  if (need) {
    const beam = need.serial ?? (need.kind === "zero" ? "clear" : "blocked");
    return button(need.serial ? `Insert ${need.serial}` : instruction(need).title, () =>
      simulate({ beam, speed: 1 }),
    );
  }
  if (status.test?.phase === "running") {
    const order = { beam: "stack", drive: status.test.procedure, speed: 10 };
    return state.driving ? speeds() : button("Drive the test", () => simulate(order));
  }
  return button("Meter on the stack", () => simulate({ beam: "stack" }));
}

/** @param {Status} status */
function beams(status) {
  return [
    toggle("Exhaust", state.beam_pct === null, { beam: "stack" }),
    toggle("Clean air", state.beam_pct === 0, { beam: "clear" }),
    toggle("Cover", state.beam_pct === 100, { beam: "blocked" }),
    status.filters.map(({ serial, certified }) =>
      toggle(serial, state.beam_pct === certified, { beam: serial }),
    ),
  ];
}

/** @param {string} name */
function fault(name) {
  const on = state.faults?.includes(name) ?? false;
  return toggle(name === "bowed-lug" ? "Uneven lug" : words(name), on, { fault: name, on: !on });
}

/**
 * @param {string} label
 * @param {Child} buttons
 */
function group(label, buttons) {
  return [h("h3", label), h("div.row", { role: "group", "aria-label": label }, buttons)];
}

/**
 * @param {string} label
 * @param {() => unknown} onclick
 */
function button(label, onclick) {
  return h("button", { onclick }, label);
}

/**
 * @param {string} label
 * @param {boolean} on
 * @param {object} order
 */
function toggle(label, on, order) {
  return h("button", { "aria-pressed": String(on), onclick: () => simulate(order) }, label);
}
