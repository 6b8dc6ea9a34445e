// Tests, checks and alarms, newest first.
import { nameOf, outcomeBadge } from "../checks/words.js";
import { summaryLink } from "../test/outcome.js";
import { h } from "../ui/dom.js";
import { fixed, moment, signed, words } from "../ui/format.js";
import { loading } from "../ui/loading.js";
import { attempt } from "../ui/notice.js";
import { badge, item } from "../ui/widgets.js";
import { said } from "../ui/wording.js";
import { request } from "../unit/api.js";

const PAGE = 25;

/** @type {Record<string, string>} */
const STAGES = {
  before: "before a test",
  recheck: "in a test",
  after: "after a test",
  scheduled: "automatic",
  daily: "in a daily check",
  audit: "in an audit",
};

/** @type {Record<string, Tone>} */
const ALARM_TONES = { raised: "bad", acknowledged: "warn", cleared: "good" };

/** @param {string} search a query */
export const testList = (search) => list("tests", summaryLink, search);
export const checkList = () => list("checks", check);
export const alarmList = () => list("alarms", alarm);

/**
 * @template {{position: number}} Row
 * @param {string} route
 * @param {(row: Row) => Child} draw
 * @param {string} [search]
 */
function list(route, draw, search = "") {
  /** @type {Row[]} */
  let rows = [];
  const card = h("section.card");

  async function more() {
    const known = rows;
    const before = known.length ? `&before=${known[known.length - 1].position}` : "";
    /** @type {Row[]} */
    const page = await request(`${route}?limit=${PAGE}${before}${search && `&${search}`}`);
    rows = [...known, ...page];
    card.replaceChildren(
      h("h2", words(route)),
      rows.length
        ? h("ul.list", rows.map(draw))
        : h("p.muted", search ? "None is found." : `No ${route} are stored yet.`),
      page.length < PAGE ? "" : h("button", { onclick: () => attempt(more) }, "Show older ones"),
    );
    return card;
  }

  return loading(more);
}

/** @param {Stored<Check & {filters?: Filter[]}>} record */
function check({ time, data }) {
  const origin = h("span", `${moment(time)} · ${data.by}`);
  if (data.filters) {
    const serials = data.filters.map((filter) => `${filter.serial} (${filter.certified} %)`);
    return item("Filter set", [h("span", serials.join(", ")), origin], badge("idle", "Saved"));
  }
  const read = `Read ${fixed(data.reading, 2)} %, off by ${signed(data.deviation)}`;
  return item(
    [
      nameOf(data),
      data.meter > 1 && ` of meter ${data.meter}`,
      `, ${STAGES[data.stage]}`,
      data.carried_from && ", from the drift check",
    ],
    [h("span", data.reason ?? read), origin],
    outcomeBadge(data.outcome),
  );
}

/** @param {Stored<Alarm & {state: string, by?: string}>} record */
function alarm({ time, data: { name, message, state, by } }) {
  return item(
    words(name),
    [h("span", said(message ?? "")), h("span", moment(time), by && ` · ${by}`)],
    badge(ALARM_TONES[state] ?? "idle", words(state ?? "event")),
  );
}
