// Holds the attention of a technician who cannot hear the phone over the engine.

const BUZZ_MS = [400, 150, 400];

let lastVoid = "";
let awake = false;
/** @type {WakeLockSentinel | undefined} */
let lock;

/**
 * Keeps the screen on during a test, and buzzes once for each void cycle, where the browser can.
 * @param {Status} status
 */
export function holdAttention({ test }) {
  const cycle = test?.progress.cycles?.findLast(({ valid }) => !valid);
  const latest = cycle ? `${test?.id} ${cycle.number}` : "";
  if (latest && latest !== lastVoid && navigator.userActivation?.hasBeenActive) {
    navigator.vibrate?.(BUZZ_MS);
  }
  lastVoid = latest;
  if (test && !awake && !document.hidden) stayAwake();
  if (!test) lock?.release();
}

async function stayAwake() {
  awake = true;
  // Only a page on HTTPS may ask, and a phone that is saving power refuses.
  lock = await navigator.wakeLock?.request("screen").catch(() => undefined);
  lock?.addEventListener("release", () => {
    awake = false;
    lock = undefined;
  });
}
