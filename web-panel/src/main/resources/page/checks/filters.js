// The set of neutral-density filters: its certificates, and its editor.
import { h } from "../ui/dom.js";
import { counted } from "../ui/format.js";
import { form, labelled, parseNumber, select } from "../ui/form.js";
import { chosen } from "../ui/view.js";
import { badge, item } from "../ui/widgets.js";
import { command } from "../unit/api.js";

const WARNING_DAYS = 30;

/** @param {Filter} filter */
export function certificate({ serial, certified, expires, days_left: left }) {
  const soon = badge("warn", `${counted(left, "day")} left`);
  return item(
    serial,
    [h("span", `${certified} %`), h("span", `Until ${expires}`)],
    left < 0 ? badge("bad", "Ended") : left <= WARNING_DAYS ? soon : badge("good", "Valid"),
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
    await command("set-filters", { filters: [...rows.children].map(read) });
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
  const input = (name, value, more) => h("input", { name, value, required: true, ...more });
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

/** @param {Element} row */
function read(row) {
  const [serial, certified, date, exposed] = Array.from(
    row.querySelectorAll("[name]"),
    (control) => /** @type {HTMLInputElement} */ (control).value,
  );
  return {
    serial,
    certified: parseNumber(certified, `Certified opacity of ${serial}`),
    date,
    exposed: exposed === "true",
  };
}
