// Light or dark: the phone's setting, until the technician picks one for the sun or the night.
import { redraw } from "./view.js";

const system = matchMedia("(prefers-color-scheme: dark)");

export function isDark() {
  return document.documentElement.dataset.theme === "dark";
}

export function switchTheme() {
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
