// Adds an instrument, or changes one. A new one is read live before it can be saved.
import { h, nodes, patch } from "../ui/dom.js";
import { form, labelled, select, textOf } from "../ui/form.js";
import { fixed, words } from "../ui/format.js";
import { confirmed, messageOf } from "../ui/notice.js";
import { alert, figure } from "../ui/widgets.js";
import { post, request } from "../unit/api.js";
import { findingList } from "./findings.js";
import { keyFields } from "./keys.js";
import { checked, save } from "./saving.js";

const LOOK_MS = 400;

/**
 * @param {Values[]} sources as the unit had them when the screen opened
 * @param {number} index one past their end for a new one
 * @param {Forms} forms
 */
export function instrumentCard(sources, index, { drivers, offers }) {
  const old = sources[index];
  const kinds = select([["", "Choose one"], ...drivers.map(option)], old?.driver ?? "", {
    onchange: draw,
  });
  const place = h("div.part");
  const trial = liveTrial();
  const saveButton = h("button.primary", { hidden: !old }, "Save");
  const tryButton = h(old ? "button" : "button.primary", { value: "try" }, "Try it");
  const placing = { prefixes: [`source[${index + 1}].`, ""], offers };
  kinds.dataset.paths = `${placing.prefixes[0]}driver driver`;
  let fields = keyFields([], {}, placing);

  function draw() {
    const driver = drivers.find(({ name }) => name === textOf(kinds));
    fields = keyFields(
      driver?.keys ?? [],
      driver?.name === old?.driver ? (old ?? {}) : {},
      placing,
    );
    place.replaceChildren(fields.element);
    tryButton.hidden = !driver;
  }

  /** @param {boolean} tried */
  function offerSaving(tried) {
    saveButton.hidden = !old && !tried;
    tryButton.classList.toggle("primary", saveButton.hidden);
  }

  /** @param {Values[]} replacement */
  async function replaceWith(replacement) {
    await trial.stop();
    const { source } = await request("settings");
    if (JSON.stringify(source) !== JSON.stringify(sources)) {
      throw new Error("Someone else has changed the instruments meanwhile. Open Settings again.");
    }
    await save({
      source: [...sources.slice(0, index), ...replacement, ...sources.slice(index + 1)],
    });
  }

  /** @param {string} button */
  async function submit(button) {
    const source = { driver: textOf(kinds), ...checked(fields.read) };
    if (button !== "try" && !saveButton.hidden) return replaceWith([source]);
    await trial.start(source);
    offerSaving(true);
  }

  const wording = {
    question: "Remove this instrument?",
    effect: "Its records stay. A meter that is added again has to warm up and be checked.",
    yes: "Remove it",
  };
  const remove = () => confirmed(wording, () => replaceWith([]));
  const element = form(
    submit,
    labelled(
      "Kind of instrument",
      kinds,
      "Name the right make: the byte that reads one meter recalibrates another.",
    ),
    place,
    trial.element,
    old && h("small", "A meter has to be checked again after a change of its port or its scaling."),
    h("div.row", saveButton, tryButton),
    old && h("button.danger", { type: "button", onclick: remove }, "Remove"),
  );
  element.addEventListener("input", () => {
    trial.stop();
    offerSaving(false);
  });
  draw();
  return h("section.card", h("h1", old ? "Instrument" : "Add an instrument"), element);
}

/**
 * @param {Forms["drivers"][number]} driver
 * @returns {[string, string]}
 */
function option({ name, title }) {
  return [name, title];
}

/** The unit reads the instrument for as long as it is asked. */
function liveTrial() {
  const element = h("div.stack");
  let run = 0;
  /** @type {Promise<unknown>} */
  let asking = Promise.resolve();

  /**
   * @param {Values} source
   * @param {number} own
   */
  async function look(source, own) {
    if (own !== run || !element.isConnected) return;
    const answer = post("trials/source", source);
    asking = answer.catch(() => {});
    /** @type {{readings: {channel: string, unit: string, value: Figure}[], findings: Finding[]}} */
    const { readings, findings } = await answer;
    if (own !== run) return;
    const figures = readings.map(({ channel, unit, value }) =>
      figure(words(channel), fixed(value, 1), unit),
    );
    patch(element, nodes([h("div.row", figures), findingList(findings)]));
    /** @param {unknown} error */
    const fail = (error) => element.replaceChildren(alert("bad", messageOf(error)));
    setTimeout(() => look(source, own).catch(fail), LOOK_MS);
  }

  function stop() {
    run++;
    element.replaceChildren();
    return asking;
  }

  /** @param {Values} source */
  async function start(source) {
    await stop();
    await look(source, run);
    element.scrollIntoView({ block: "start" });
  }

  return { element, start, stop };
}
