// Sends the unit a bundle, and follows its update.
import { h } from "../ui/dom.js";
import { form, labelled, select, textOf } from "../ui/form.js";
import { Refused } from "../ui/problems.js";
import { chosen, layout, live } from "../ui/view.js";
import { alert, bar } from "../ui/widgets.js";
import { said } from "../ui/wording.js";
import { request } from "../unit/api.js";

/** @type {Record<string, string>} */
const STEPS = {
  receiving: "Receiving the bundle. Keep this page open.",
  waiting: "Waiting for the test or check to end.",
  checking: "Checking the bundle's signature.",
  installing: "Installing. The unit goes on monitoring.",
  installed: "Installed. The unit restarts, which takes a few minutes.",
  trial: "The new system is proving itself. If it cannot, the old one comes back.",
};

export function updateScreen() {
  return chosen(
    ({ update }) => String(update?.trusted),
    (_, { update }) =>
      updateCard(
        update?.trusted
          ? bundleForm()
          : h(
              "p",
              update
                ? "The unit takes no update until its card is provisioned with its owner's certificate."
                : "This unit is updated by its operating system. Only the SD-card image takes a bundle.",
            ),
      ),
  );
}

/** @param {View | HTMLElement | null} below */
export function updateCard(below) {
  return layout("section.card", h("h1", "Update"), live(progress), below ?? h("div.part"));
}

/** @param {Status} status */
function progress({ update }) {
  if (!update) return null;
  const { release, state, percent, message } = update;
  return [
    h("p", `The unit runs ${release}.`),
    state in STEPS && alert("busy", [STEPS[state], percent != null && ` ${percent} %`]),
    state in STEPS && percent != null && bar({ from: 0, to: 100, value: percent }, "fill"),
    message && alert(state === "confirmed" ? "good" : "bad", said(message)),
  ];
}

/** @returns {View} */
function bundleForm() {
  const file = /** @type {HTMLInputElement} */ (h("input", { type: "file", name: "bundle" }));
  const older = select(
    [
      ["false", "No"],
      ["true", "Yes"],
    ],
    "false",
  );

  async function send() {
    const body = file.files?.[0];
    if (!body) throw new Refused([{ path: "bundle", problem: "is missing; choose its file" }]);
    // A browser hears no refusal until it has sent the whole file.
    await request(`update?check=${body.size}`, { method: "POST" });
    await request(`update?older=${textOf(older)}`, { method: "POST", body });
  }

  const element = form(
    send,
    labelled("Bundle", file, "The .raucb file that the unit's owner has signed."),
    labelled(
      "Install it even if it is older",
      older,
      "An older system that cannot open the records is rolled back.",
    ),
    h("button.primary", "Install and restart"),
  );
  return { element, update: ({ update }) => (element.hidden = (update?.state ?? "") in STEPS) };
}
