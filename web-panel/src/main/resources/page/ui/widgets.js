// Small pieces that several screens share.
import { h } from "./dom.js";
import { icon } from "./icons.js";

/**
 * A state, as a shape and a word.
 * @param {Tone} tone
 * @param {string} text
 */
export function badge(tone, text) {
  return h(`span.badge.${tone}`, icon(tone), text);
}

/**
 * @param {Tone} tone
 * @param {Child} message
 * @param {Child} [action]
 */
export function alert(tone, message, action) {
  const role = tone === "bad" ? "alert" : "status";
  return h(`div.alert.${tone}`, { role }, icon(tone), h("div", message), action);
}

/**
 * A labelled number.
 * @param {string} label
 * @param {string} value
 * @param {string} unit
 * @param {Child} [note]
 */
export function figure(label, value, unit, note) {
  return h("div.figure", h("span.label", label), number(value, unit), note);
}

/**
 * @param {string} value
 * @param {string} unit
 */
export function number(value, unit) {
  return h("span.number", h("b", value), unit && h("small", ` ${unit}`));
}

/**
 * One line of a list: what it is, more about it, and its state or buttons.
 * @param {Child} title
 * @param {Child} detail
 * @param {Child[]} end
 */
export function item(title, detail, ...end) {
  return h("li", h("div", h("b", title), h("small", detail)), end);
}

/**
 * A bar from `from` to `to`, with the allowed band on it and the present value.
 * @param {{from: number, to: number, low?: number, high?: number, value: Figure}} scale
 * @param {"fill" | "needle"} style
 */
export function bar({ from, to, low = to, high = to, value }, style) {
  const share = (/** @type {number} */ at) =>
    Math.max(0, Math.min(100, (100 * (at - from)) / (to - from)));
  const percent = (/** @type {number} */ part) => `${part.toFixed(1)}%`;
  const at = percent(Math.min(99, Math.max(1, share(value ?? from))));
  const band = { x: percent(share(low)), width: percent(share(high) - share(low)) };
  return h(
    `svg.bar.${style}`,
    { "aria-hidden": "true" },
    h("rect.band", { ...band, height: "100%" }),
    value != null &&
      (style === "fill"
        ? h("rect.value", { y: "25%", width: percent(share(value)), height: "50%" })
        : h("line.value", { x1: at, x2: at, y2: "100%" })),
  );
}
