// The set of neutral-density filters: its certificates, and its editor.
import { h } from "../ui/dom.js";
import { counted } from "../ui/format.js";
import { form, labelled, parseNumber, select } from "../ui/form.js";
import { noting, Refused } from "../ui/problems.js";
import { chosen } from "../ui/view.js";
import { badge, item } from "../ui/widgets.js";
import { command } from "../unit/api.js";

const WARNING_DAYS = 30;

/** @param {Filter} filter */
export function certificate({ serial, certified, expires, days_left: left, lapse }) {
  const term = lapse ? `Its certificate ${lapse}` : `Until ${expires}`;
  const soon = badge("warn", `${counted(left, "day")} left`);
  const holding = left <= WARNING_DAYS ? soon : badge("good", "Valid");
  return item(
    serial,
    [h("span", `${certified} %`), h("span", term)],
    lapse ? badge("bad", left < 0 ? "Ended" : "Not yet valid") : holding,
  );
}

/** @returns {View} */
export function filtersScreen() {
  return chosen(
    () => "",
    (_, status) => ({ element: editor(status.filters) }),
  );
}

/** @param {Partial<Filter>[]} filters */
function editor(filters) {
  const rows = h("div.stack", (filters.length ? filters : [{}, {}, {}]).map(row));

  async function save() {
    /** @type {Problem[]} */
    const unread = [];
    const filters = [...rows.children].map((row, index) => read(row, index + 1, unread));
    // The unit refuses a figure that could not be read, and says what else is wrong.
    await command("set-filters", { filters }).catch((error) => {
      throw error instanceof Refused ? new Refused([...unread, ...error.problems]) : error;
    });
    location.hash = "#/checks";
  }

  return form(
    save,
    h("h1", "Filter set"),
    h("p", "A test needs filters near 10, 20 and 40\u00a0%. Copy each one's certificate."),
    rows,
    h(
      "div.row",
      h("button", { type: "button", onclick: () => rows.append(row({})) }, "Add a filter"),
      h("a.button", { href: "#/checks" }, "Cancel"),
      h("button.primary", "Save the filter set"),
    ),
  );
}

/** @param {Partial<Filter>} filter */
function row({ serial, certified, date, exposed = false }) {
  /** @type {(name: string, value: unknown, more: Attributes) => HTMLElement} */
  const input = (name, value, more) => h("input", { name, value, ...more });
  /** @type {[string, string][]} */
  const media = [
    ["false", "Enclosed: 12 months"],
    ["true", "Exposed: 6 months"],
  ];
  const element = h(
    "div.card.fields",
    { role: "group", "aria-label": "Filter" },
    labelled("Serial number", input("serial", serial, { maxlength: 64 })),
    labelled("Certified opacity, %", input("certified", certified, { inputmode: "decimal" })),
    labelled("Date of the certificate", input("date", date, { type: "date" })),
    labelled("Medium", select(media, String(exposed), { name: "exposed" })),
    h("button", { type: "button", onclick: () => element.remove() }, "Remove"),
  );
  return element;
}

/**
 * @param {Element} row
 * @param {number} place from 1, as the unit counts
 * @param {Problem[]} problems
 */
function read(row, place, problems) {
  /** @type {HTMLInputElement[]} */
  const controls = Array.from(row.querySelectorAll("[name]"));
  for (const control of controls) control.dataset.paths = `filters[${place}].${control.name}`;
  const [serial, certified, date, exposed] = controls.map(({ value }) => value.trim() || undefined);
  const path = `filters[${place}].certified`;
  return {
    serial,
    certified: certified && noting(problems, path, () => parseNumber(certified, "Opacity")),
    date,
    exposed: exposed === "true",
  };
}
