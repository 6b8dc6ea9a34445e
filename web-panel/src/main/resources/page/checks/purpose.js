// The procedure that this phone is getting ready for, and what the unit still lacks for it.

/** An empty name stands for every procedure. */
export const purpose = { procedure: "" };

/**
 * The checks still to make, in order. Those of a test under way are all its own.
 * @param {Status} status
 */
export function needsOf({ needs }) {
  const { procedure } = purpose;
  return needs.filter((need) => !procedure || (need.for?.includes(procedure) ?? true));
}

/**
 * How long the meters have yet to warm up for it.
 * @param {Status} status
 */
export function warmUpLeftS({ meters }) {
  const cold = meters.filter(({ warm_for }) => !warm_for.includes(purpose.procedure));
  return Math.max(0, ...cold.map((meter) => meter.warm_up_remaining_s));
}

/**
 * Why no test can start; empty if one can.
 * @param {Status} status
 */
export function obstaclesOf({ not_ready, not_ready_for }) {
  return not_ready_for[purpose.procedure] ?? not_ready;
}
