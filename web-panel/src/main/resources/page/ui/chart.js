// Line charts on uPlot, in the page's colours and as wide as their card.
import { h } from "./dom.js";
import { fixed, timer } from "./format.js";
import { isDark } from "./theme.js";

const FONT = "600 13px system-ui, sans-serif";

/** @param {string} name */
const colour = (name) => () => getComputedStyle(document.body).getPropertyValue(name);

/**
 * @param {string} description what a screen reader says
 * @param {Line[]} lines
 * @param {"dates" | "seconds-ago"} time what the first column holds, in seconds
 */
export function chart(description, lines, time) {
  const element = h("div.chart", { role: "img", "aria-label": description });
  const plot = new uPlot(options(lines, time), undefined, element);
  let dark = isDark();
  const size = new ResizeObserver(() => {
    if (!element.isConnected) {
      size.disconnect();
      plot.destroy();
    } else if (element.clientWidth !== plot.width) {
      const width = element.clientWidth;
      requestAnimationFrame(() => plot.setSize({ width, height: width > 480 ? 250 : 190 }));
    }
  });
  size.observe(element);
  return {
    element,
    /** @param {[number[], ...Figure[][]]} columns */
    show: (columns) => plot.setData(columns),
    update() {
      if (dark !== isDark()) plot.redraw(false, true);
      dark = isDark();
    },
  };
}

/**
 * @param {Line[]} lines
 * @param {"dates" | "seconds-ago"} time
 * @returns {import("uplot").Options}
 */
function options(lines, time) {
  const dated = time === "dates";
  const sides = [lines[0], ...lines.filter((line) => line.right).slice(0, 1)];
  const axis = { font: FONT, stroke: colour("--muted"), ticks: { show: false } };
  const grid = { stroke: colour("--rule"), width: 1 };
  /** @type {import("uplot").Axis} */
  const ago = {
    size: 30,
    incrs: [10, 20, 30, 60, 120, 300],
    values: (_, marks) => marks.map((mark) => (mark < 0 ? `−${timer(-mark)}` : "now")),
  };
  return {
    width: 280,
    height: 190,
    padding: [10, lines.some((line) => line.right) ? 0 : 20, 0, 0],
    cursor: { show: dated, y: false, drag: { x: false, y: false } },
    legend: {
      live: dated,
      markers: {
        stroke: (_, index) => `var(${lines[index - 1].colour})`,
        dash: (_, index) => (lines[index - 1].dashed ? "dashed" : "solid"),
      },
    },
    scales: {
      x: dated ? {} : { time: false, range: (_, first) => [Math.min(first ?? 0, -60), 0] },
      ...Object.fromEntries(sides.map((line) => [scaleOf(line), { range: atLeast(line.range) }])),
    },
    axes: [
      { ...axis, grid, space: 64, ...(dated ? {} : ago) },
      ...sides.map((line) => ({
        ...axis,
        scale: scaleOf(line),
        side: line.right ? 1 : 3,
        size: line.right ? 52 : 40,
        grid: { ...grid, show: !line.right },
      })),
    ],
    series: [{}, ...lines.map(series)],
  };
}

/** @param {Line} line */
function scaleOf(line) {
  return line.right ? "right" : "left";
}

/**
 * Noise around zero must not fill the chart.
 * @param {[number, number]} range
 * @returns {import("uplot").Range.Function}
 */
function atLeast([low, high]) {
  return (_, min, max) => [
    Math.min(low, min ?? low),
    max == null || max <= high ? high : max + (max - low) / 20,
  ];
}

/**
 * @param {Line} line
 * @returns {import("uplot").Series}
 */
function series(line) {
  return {
    label: `${line.label}, ${line.unit}`,
    scale: scaleOf(line),
    stroke: colour(line.colour),
    width: 2,
    dash: line.dashed ? [6 * devicePixelRatio, 3 * devicePixelRatio] : undefined,
    spanGaps: line.dots,
    points: line.dots ? { show: true, size: 7 } : {},
    value: (_, value) => fixed(value, 2),
  };
}
