// Sets up a test: a saved engine or a new one, a procedure, and the button that starts it.
import { purpose } from "../checks/purpose.js";
import { stillNeeded } from "../status/readiness.js";
import { lastResult } from "../status/screen.js";
import { h } from "../ui/dom.js";
import { form, labelled, select, textOf } from "../ui/form.js";
import { loading } from "../ui/loading.js";
import { attempt, confirmed } from "../ui/notice.js";
import { Refused } from "../ui/problems.js";
import { chosen, layout, live } from "../ui/view.js";
import { alert } from "../ui/widgets.js";
import { command } from "../unit/api.js";
import { loadProcedures } from "../unit/procedures.js";
import { vehicleForm } from "../vehicle/setup.js";
import { loadShop } from "../vehicle/shop.js";
import { carriedOver, lasting } from "./carry.js";
import { draft, draftSheet, keepDraft, setDraft } from "./draft.js";
import { sheetEditor } from "./editor.js";
import { importEngine, savedEngines } from "./engines.js";
import { pathsIn, valueAt, without } from "./paths.js";
import { startTest } from "./start.js";

export function setupScreen() {
  return layout(
    "div.stack",
    h("h1", "Set up a test"),
    loading(async () => setup(await loadProcedures(), await savedEngines(), await loadShop())),
    live(lastResult),
  );
}

/**
 * @param {Procedure[]} procedures
 * @param {Map<string, Sheet>} engines
 * @param {string} usual the procedure of the shop's last vehicle
 */
function setup(procedures, engines, usual) {
  let version = 0;
  let note = "";
  /** @param {unknown} name */
  const named = (name) =>
    procedures.find((each) => each.name === String(name).trim().toLowerCase()) ?? procedures[0];
  const forEngine = (/** @type {Sheet} */ sheet) => lasting(sheet, named(sheet.procedure));

  if (!draftSheet().procedure) setDraft("", { procedure: usual });
  if (purpose.procedure && purpose.procedure !== draftSheet().procedure) {
    setDraft(draft.name, carriedOver(draftSheet(), named(purpose.procedure)));
  }

  /** @type {(name: string, sheet: Sheet, news?: string) => Promise<void>} */
  async function show(name, sheet, news = "") {
    engines = news ? await savedEngines() : engines;
    setDraft(name, sheet);
    note = news;
    version++;
  }

  /** @param {string} name */
  const load = (name) =>
    show(name, forEngine(engines.get(name) ?? { procedure: draftSheet().procedure }));

  /** @param {Typed} typed */
  async function save({ sheet, problems }) {
    const idOf = (/** @type {Sheet | undefined} */ one) =>
      String((one && valueAt(one, named(sheet.procedure).named_by)) ?? "");
    const id = idOf(sheet);
    const path = named(sheet.procedure).named_by;
    if (!id) problems.push({ path, problem: "is missing; the engine is saved under it" });
    if (problems.length > 0) throw new Refused(problems);
    const name = idOf(engines.get(draft.name)) === id ? draft.name : id;
    await command("save-engine", { name, sheet: forEngine(sheet) });
    await show(name, sheet, `${name} is saved, without today's measurements and confirmations.`);
  }

  function remove() {
    const { name } = draft;
    const wording = { question: `Delete ${name}?`, effect: "Its tests stay.", yes: "Delete" };
    confirmed(wording, async () => {
      await command("delete-engine", { name });
      await show("", { procedure: draftSheet().procedure }, `${name} is deleted.`);
    });
  }

  /** @param {File} file */
  async function importFile(file) {
    const name = await importEngine(file);
    const sheet = (await savedEngines()).get(name) ?? draftSheet();
    const kept = forEngine(sheet);
    if (pathsIn(kept).length < pathsIn(sheet).length) {
      await command("save-engine", { name, sheet: kept });
    }
    // The file may be the sheet of an earlier test.
    const { confirmations, of_the_day } = named(sheet.procedure);
    const spent = confirmations.filter((path) => of_the_day.includes(path));
    const dropped = spent.some((path) => valueAt(sheet, path));
    const more = dropped ? " Its confirmations are left out: each test needs its own." : "";
    await show(name, without(sheet, spent), `${file.name} is saved as ${name}.${more}`);
  }

  /** @param {Status} status */
  function build(status) {
    // A test that another phone started has used this draft's day up, too.
    if (draft.after !== lastTest(status)) setDraft(draft.name, forEngine(draftSheet()));
    draft.after = lastTest(status);
    const procedure = named(draftSheet().procedure);
    purpose.procedure = procedure.name;
    const change = () => show(draft.name, carriedOver(draftSheet(), named(textOf(kind))));
    const kind = select(procedures.map(({ name }) => name).map(twice), procedure.name, {
      name: "procedure",
      onchange: () => attempt(change),
    });
    const choice = labelled("Procedure", kind, procedure.title);
    if (procedure.lane) {
      return vehicleForm(procedure, procedure.lane, status, {
        choice,
        show: (sheet) => attempt(() => show("", sheet)),
      });
    }
    const editor = sheetEditor(
      procedure,
      { ...draftSheet(), procedure: procedure.name },
      status.meters,
    );
    draft.read = editor.read;
    const saved = select(
      [["", "A new engine"], ...[...engines.keys()].sort().map(twice)],
      draft.name,
      { name: "saved", onchange: () => attempt(() => load(textOf(saved))) },
    );
    const file = /** @type {HTMLInputElement} */ (
      h("input", {
        type: "file",
        name: "import",
        onchange: () => attempt(() => Promise.all([...(file.files ?? [])].map(importFile))),
      })
    );
    const needed = live(stillNeeded);
    const element = form(
      async (action) => (action === "start" ? startTest : save)(draft.read()),
      // Enter in a field presses the first button; that must not start a test.
      h("button", { hidden: true, disabled: true }),
      h(
        "section.card.fields",
        labelled("Saved engine", saved),
        choice,
        labelled("Or import a sheet", file),
      ),
      needed.element,
      editor.element,
      h(
        "div.row",
        h("button.primary", { value: "start" }, "Start the test"),
        h("button", { value: "save" }, "Save the engine"),
        engines.has(draft.name) &&
          h("button.danger", { type: "button", onclick: remove }, "Delete the engine"),
      ),
      note && alert("good", note),
    );
    element.addEventListener("input", keepDraft);
    return { element, update: needed.update };
  }

  return chosen(
    (status) => `${version} ${lastTest(status)}`,
    (_, status) => build(status),
  );
}

/** @param {Status} status */
function lastTest({ last_result }) {
  return last_result?.test_id ?? "";
}

/** @type {(name: string) => [string, string]} */
const twice = (name) => [name, name];
