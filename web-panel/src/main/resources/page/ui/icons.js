import { h } from "./dom.js";

const RING = "M12 3a9 9 0 1 0 .01 0";

/** @type {Record<string, string>} Each tone has a shape, so that none rests on its colour. */
const PATHS = {
  good: "M4 13l5 5L20 7",
  bad: "M6 6l12 12M18 6L6 18",
  warn: "M12 3L2 21h20zM12 10v4M12 17.5v.1",
  idle: RING,
  busy: "M7 4l13 8-13 8z",
  gauge: "M4 19a10 10 0 1 1 16 0M12 14l4-6",
  target: `${RING}M12 1v6M12 17v6M1 12h6M17 12h6`,
  play: "M2 18h5l4-13 4 13 2-5 2 5h3",
  clock: `${RING}M12 7v5l3 3`,
  stack: "M5 21h14M8 21l1-11h6l1 11M12 7c0-4 4-1 6-4",
  sliders: "M3 7h18M3 17h18M9 3.5v7M16 13.5v7",
  moon: "M20 14A8.5 8.5 0 1 1 10 4a7 7 0 0 0 10 10z",
  sun: "M12 8a4 4 0 1 0 .01 0M12 2v2M12 20v2M2 12h2M20 12h2M5 5l1 1M18 18l1 1M5 19l1-1M18 6l1-1",
};

/** @param {string} name */
export function icon(name) {
  return h(
    "svg.icon",
    { viewBox: "0 0 24 24", "aria-hidden": "true" },
    h("path", { d: PATHS[name] }),
  );
}
