// The unit's procedures, whose labels put its messages into the page's words.
import { knowsLabels, learnLabels } from "../ui/wording.js";
import { request } from "./api.js";

export async function loadProcedures() {
  /** @type {Procedure[]} */
  const procedures = await request("procedures");
  learnLabels(procedures);
  return procedures;
}

export async function loadLabels() {
  if (!knowsLabels()) await loadProcedures();
}
