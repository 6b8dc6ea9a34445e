// Requests to the unit or the server, and who is logged in.
import { Refused } from "../ui/problems.js";
import { redraw } from "../ui/view.js";

const PATIENCE_MS = 20_000;

/** A small board takes many seconds to check a password. */
const PASSWORD_PATIENCE_MS = 120_000;

/** Whose page this is. */
export const owner = document.documentElement.dataset.owner ?? "unit";

/** @type {Session} */
export const session = { name: null, open: false, password_set: true };

/**
 * Resolves to the answer's JSON, or rejects with a message for the technician.
 * @param {string} path
 * @param {RequestInit} [options]
 * @returns {Promise<any>}
 */
export async function request(path, options = { signal: AbortSignal.timeout(PATIENCE_MS) }) {
  let response, answer;
  try {
    response = await fetch(`/api/${path}`, options);
    answer = await response.json();
  } catch (cause) {
    throw new Error(`The ${owner} did not answer. Look at its status before you try again.`, {
      cause,
    });
  }
  if (response.status === 401 && session.name) await refreshSession();
  if (!response.ok) throw answer.problems ? new Refused(answer.problems) : new Error(answer.error);
  return answer;
}

/**
 * @param {string} path
 * @param {object} body
 */
export function post(path, body) {
  const signal = AbortSignal.timeout("password" in body ? PASSWORD_PATIENCE_MS : PATIENCE_MS);
  return request(path, { method: "POST", body: JSON.stringify(body), signal });
}

/** @type {Map<string, Promise<any>>} */
const inFlight = new Map();

/**
 * Sends a command. A gloved finger often taps twice, so a repeat shares the first one's answer.
 * @param {string} name
 * @param {object} [body]
 */
export function command(name, body = {}) {
  const key = name + JSON.stringify(body);
  const answer =
    inFlight.get(key) ?? post(`commands/${name}`, body).finally(() => inFlight.delete(key));
  inFlight.set(key, answer);
  return answer;
}

/** @param {Session} next */
function become(next) {
  Object.assign(session, next);
  redraw();
}

export async function refreshSession() {
  // While the unit is away the last answer stands; its return asks again.
  become(await request("session").catch(() => session));
}

/**
 * @param {string} name
 * @param {string} password
 */
export async function logIn(name, password) {
  become(await post("login", { name, password }));
}

export async function logOut() {
  become(await post("logout", {}));
}
