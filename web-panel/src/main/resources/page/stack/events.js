// Each excess and outage, newest first, and the form that gives one its cause and remedy.
import { choice } from "../history/choice.js";
import { h } from "../ui/dom.js";
import { form, labelled, select, textOf } from "../ui/form.js";
import { loading } from "../ui/loading.js";
import { chosen, layout, redraw } from "../ui/view.js";
import { alert } from "../ui/widgets.js";
import { command, request } from "../unit/api.js";
import { siteTime, stateBadge } from "./words.js";

const PAGE = 25;

/** @type {[number, string][]} */
const SPANS = [
  [7, "Week"],
  [31, "Month"],
  [215, "7 months"],
];

/** @param {Stack} stack */
export function eventsView(stack) {
  const days = choice("Span", () => SPANS, SPANS[0][0]);
  let saves = 0;
  const saved = () => {
    saves++;
    redraw();
  };
  return layout(
    "div.stack",
    days,
    chosen(
      () => `${days.value} ${saves}`,
      () => loading(() => load(stack, days.value, saved)),
    ),
  );
}

/**
 * @param {Stack} stack
 * @param {number} days
 * @param {() => void} saved
 */
async function load(stack, days, saved) {
  /** @type {StackReport} */
  const report = await request(`stack/report.json?days=${days}`);
  const episodes = report.episodes.toReversed();
  const open = episodes.filter((episode) => episode.open);
  const others = episodes.filter((episode) => !episode.open);
  const draw = (/** @type {Episode} */ episode) => entry(episode, stack, report, saved);
  return h(
    "div.columns.even",
    h(
      "section.card",
      h("h2", "In need of a cause"),
      open.length ? paged(open, draw) : alert("good", "Each excess and outage has its cause."),
    ),
    others.length > 0 && h("section.card", h("h2", "The rest"), paged(others, draw)),
  );
}

/**
 * @param {Episode[]} episodes
 * @param {(episode: Episode) => HTMLElement} draw
 */
function paged(episodes, draw) {
  const list = h("div");
  const more = h("button", { onclick: show }, "Show older ones");
  function show() {
    list.append(...episodes.slice(list.children.length, list.children.length + PAGE).map(draw));
    more.hidden = list.children.length === episodes.length;
  }
  show();
  return [list, more];
}

/**
 * @param {Episode} episode
 * @param {Stack} stack
 * @param {StackReport} report
 * @param {() => void} saved
 */
function entry(episode, stack, { causes }, saved) {
  const of = episode.of === "excess" ? "excess" : "downtime";
  const when = siteTime(episode.start, stack, "medium");
  const size = episode.highest_pct != null && `, up to ${episode.highest_pct} %`;
  const cause = episode.of !== "uncounted" && causes[of][episode.cause];
  const button = h("button", { onclick: edit }, episode.by ? "Change it" : "Give a cause");
  const whole = h(
    "div.episode",
    h("div.heading", h("b", when), stateBadge(episode.of)),
    h("p", `${episode.minutes} min`, size),
    h("small", [cause, episode.note].filter(Boolean).join(": ")),
    episode.remedy && h("small", `Remedy: ${episode.remedy}`),
    episode.by && h("small", `By ${episode.by}`),
    episode.of !== "uncounted" && button,
  );

  function edit() {
    const editor = causeForm(episode, of, causes[of], saved, () => editor.replaceWith(button));
    button.replaceWith(editor);
    editor.querySelector("select")?.focus();
  }

  return whole;
}

/**
 * @param {Episode} episode
 * @param {string} of
 * @param {Record<string, string>} causes
 * @param {() => void} saved
 * @param {() => void} cancel
 */
function causeForm(episode, of, causes, saved, cancel) {
  const cause = select(Object.entries(causes), episode.cause);
  const note = h("input", { maxlength: 500, value: episode.by && episode.note });
  const remedy = h("input", { maxlength: 500, value: episode.remedy });

  async function save() {
    const given = { cause: textOf(cause), note: textOf(note), remedy: textOf(remedy) };
    await command("cause", { of, start: episode.start, end: episode.end, ...given });
    saved();
  }

  return form(
    save,
    labelled("Cause", cause),
    labelled("What happened", note),
    labelled("Remedy", remedy, "It is signed in your name. What was said before stays on record."),
    h(
      "div.row",
      h("button", { type: "button", onclick: cancel }, "Cancel"),
      h("button.primary", "Save the cause"),
    ),
  );
}
