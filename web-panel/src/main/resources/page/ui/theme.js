// Light or dark: the phone's setting, until the technician picks one for the sun or the night.
import { h } from "./dom.js";
import { icon } from "./icons.js";
import { redraw } from "./view.js";

const system = matchMedia("(prefers-color-scheme: dark)");

export function isDark() {
  return document.documentElement.dataset.theme === "dark";
}

export function themeButton() {
  const label = isDark() ? "Use the light theme" : "Use the dark theme";
  return h(
    "button",
    { "aria-label": label, onclick: switchTheme },
    icon(isDark() ? "sun" : "moon"),
  );
}

function switchTheme() {
  localStorage.setItem("theme", isDark() ? "light" : "dark");
  apply();
}

function apply() {
  document.documentElement.dataset.theme =
    localStorage.getItem("theme") ?? (system.matches ? "dark" : "light");
  redraw();
}

system.addEventListener("change", apply);
apply();
