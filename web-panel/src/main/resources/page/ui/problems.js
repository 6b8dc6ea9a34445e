// What is wrong in a form, all at once, and each at its own field.
import { h } from "./dom.js";
import { problemInWords } from "./wording.js";

/** A refusal that says where each fault lies. */
export class Refused extends Error {
  /**
   * @param {Problem[]} problems
   * @param {string} [message]
   */
  constructor(problems, message = problems.map((each) => problemInWords(each)).join(". ")) {
    super(message);
    this.problems = problems;
  }
}

/**
 * Reads one field. A fault in it is added to a list, so that the other fields are read too.
 * @template Value
 * @param {Problem[]} problems
 * @param {string} path
 * @param {() => Value} read
 */
export function noting(problems, path, read) {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
    problems.push(...error.problems.map(({ problem }) => ({ path, problem })));
    return undefined;
  }
}

/**
 * Shows each problem under its control: the one with that path as its name, or among the words of
 * its `data-paths`. A field shows its first problem, until it is changed.
 * @param {HTMLElement} form
 * @param {Problem[]} problems
 * @returns {{marked: HTMLElement[], others: Problem[]}} the controls, in the form's order
 */
export function markProblems(form, problems) {
  /** @type {HTMLElement[]} */
  const controls = Array.from(form.querySelectorAll(".field [id]:is(input, select, textarea)"));
  controls.forEach(unmark);
  const others = problems.filter((problem) => {
    const control = problem.path && controls.find((each) => pathsOf(each).includes(problem.path));
    if (control && !control.hasAttribute("aria-invalid")) mark(control, problem);
    return !control;
  });
  return { marked: controls.filter((control) => control.hasAttribute("aria-invalid")), others };
}

/** @param {HTMLElement} control */
function pathsOf(control) {
  return (control.dataset.paths ?? control.getAttribute("name") ?? "").split(" ");
}

/**
 * @param {HTMLElement} control
 * @param {Problem} problem
 */
function mark(control, problem) {
  const field = control.closest(".field");
  const label = field?.querySelector("label")?.textContent;
  const id = `${control.id}-problem`;
  control.parentElement?.after(
    h("p.problem", { id, "aria-live": "polite" }, problemInWords(problem, label)),
  );
  control.setAttribute("aria-invalid", "true");
  control.setAttribute("aria-errormessage", id);
  control.closest("details")?.setAttribute("open", "");
  field?.addEventListener("input", () => unmark(control), { once: true });
}

/** @param {HTMLElement} control */
function unmark(control) {
  control.closest(".field")?.querySelector(".problem")?.remove();
  control.removeAttribute("aria-invalid");
  control.removeAttribute("aria-errormessage");
}
