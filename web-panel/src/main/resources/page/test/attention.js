// Holds the attention of a technician who cannot hear the phone over the engine.

const BUZZ_MS = [400, 150, 400];

/** @type {Set<string>} What the phone has buzzed for in this test. */
const announced = new Set();
let awake = false;
/** @type {WakeLockSentinel | undefined} */
let lock;

/**
 * Keeps the screen on during a test, and buzzes once for each void cycle and doubt, where the browser can.
 * @param {Status} status
 */
export function holdAttention({ test }) {
  const { cycles = [], doubts = [] } = test?.progress ?? {};
  const news = [
    ...cycles.filter(({ valid }) => !valid).map(({ number }) => `cycle ${number}`),
    ...doubts.map(({ id, meter }) => `${id} ${meter}`),
  ].filter((trouble) => !announced.has(trouble));
  if (news.length > 0) buzz(BUZZ_MS);
  news.forEach((trouble) => announced.add(trouble));
  if (!test) announced.clear();
  if (test && !awake && !document.hidden) stayAwake();
  if (!test) lock?.release();
}

/** @param {number | number[]} ms */
export function buzz(ms) {
  if (navigator.userActivation?.hasBeenActive) navigator.vibrate?.(ms);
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
