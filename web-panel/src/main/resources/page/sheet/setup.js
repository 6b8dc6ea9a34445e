// Sets up a test: a saved engine or a new one, a procedure, and the button that starts it.
import { readiness } from "../status/readiness.js";
import { lastResult } from "../status/screen.js";
import { h } from "../ui/dom.js";
import { form, labelled, select, textOf } from "../ui/form.js";
import { loading } from "../ui/loading.js";
import { attempt, confirmed } from "../ui/notice.js";
import { chosen, layout, live } from "../ui/view.js";
import { alert } from "../ui/widgets.js";
import { command, request } from "../unit/api.js";
import { carriedOver, sheetEditor } from "./editor.js";
import { importEngine, lasting, savedEngines } from "./engines.js";

/** @type {{name: string, read: () => Sheet}} What was typed outlasts a visit to the checks. */
let draft = { name: "", read: () => ({ procedure: "" }) };

/** @type {Sheet} The draft when every figure in it could last be read. */
let lastReadable = draft.read();

function draftSheet() {
  try {
    lastReadable = draft.read();
  } catch {
    // A figure is half typed. Starting or saving says which.
  }
  return lastReadable;
}

export function setupScreen() {
  return layout(
    "div.stack",
    h("h1", "Set up a test"),
    live((status) => !status.ready && readiness(status)),
    loading(async () => setup(await request("procedures"), await savedEngines())),
    live(lastResult),
  );
}

/**
 * @param {Procedure[]} procedures
 * @param {Map<string, Sheet>} engines
 */
function setup(procedures, engines) {
  let version = 0;
  let note = "";
  /** @param {string} name */
  const named = (name) => procedures.find((procedure) => procedure.name === name) ?? procedures[0];

  /** @type {(name: string, sheet: Sheet, news?: string) => Promise<void>} */
  async function show(name, sheet, news = "") {
    engines = news ? await savedEngines() : engines;
    draft = { name, read: () => sheet };
    note = news;
    version++;
  }

  /** @param {string} name */
  const load = (name) =>
    show(name, lasting(engines.get(name) ?? { procedure: draftSheet().procedure }));

  /** @param {string} action */
  async function submit(action) {
    const sheet = draft.read();
    if (action === "start") {
      await command("start", { sheet });
      draft = { name: "", read: () => ({ procedure: sheet.procedure }) };
      return;
    }
    const id = String(sheet.engine?.id ?? "");
    if (!id) throw new Error("Give the engine's serial number; it is saved under that");
    const name = engines.get(draft.name)?.engine?.id === id ? draft.name : id;
    await command("save-engine", { name, sheet: lasting(sheet) });
    await show(name, sheet, `${name} is saved, without today's measurements.`);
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
    await show(name, sheet, `${file.name} is saved as ${name}.`);
  }

  /** @param {Status} status */
  function build(status) {
    const procedure = named(draftSheet().procedure);
    const editor = sheetEditor(
      procedure,
      { ...draftSheet(), procedure: procedure.name },
      status.meters,
    );
    draft = { name: draft.name, read: editor.read };
    const saved = select(
      [["", "A new engine"], ...[...engines.keys()].sort().map(twice)],
      draft.name,
      { name: "saved", onchange: () => attempt(() => load(textOf(saved))) },
    );
    const change = () => show(draft.name, carriedOver(draftSheet(), named(textOf(kind))));
    const kind = select(procedures.map(({ name }) => name).map(twice), procedure.name, {
      name: "procedure",
      onchange: () => attempt(change),
    });
    const file = /** @type {HTMLInputElement} */ (
      h("input", {
        type: "file",
        name: "import",
        onchange: () => attempt(() => Promise.all([...(file.files ?? [])].map(importFile))),
      })
    );
    const element = form(
      submit,
      // Enter in a field presses the first button; that must not start a test.
      h("button", { hidden: true, disabled: true }),
      h(
        "section.card.fields",
        labelled("Saved engine", saved),
        labelled("Procedure", kind, procedure.title),
        labelled("Or import a sheet", file),
      ),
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
    element.addEventListener("input", draftSheet);
    return { element };
  }

  return chosen(
    () => String(version),
    (_, status) => build(status),
  );
}

/** @type {(name: string) => [string, string]} */
const twice = (name) => [name, name];
