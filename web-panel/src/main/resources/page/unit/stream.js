// Follows the unit's status, and notices when it stops coming.

/** The status holds the time, so a working unit changes it many times within this. */
const SILENCE_MS = 2000;
const RETRY_MS = 1000;
const POLL_MS = 200;

/** @type {{status: Status | null, live: boolean, lostAt: Date | null}} */
export const link = { status: null, live: false, lostAt: null };

/** @param {{onChange: () => void, onReturn: () => void}} page */
export function follow(page) {
  let connection = new AbortController();
  let timer = 0;
  let lastText = "";

  /** Leaves the present connection, if any, and says that the figures are no longer live. */
  function drop() {
    connection.abort();
    clearTimeout(timer);
    link.live = false;
  }

  function lose() {
    drop();
    link.lostAt ??= new Date();
    timer = setTimeout(connect, RETRY_MS);
    page.onChange();
  }

  /** @param {string} text */
  function receive(text) {
    // A unit whose control loop has stopped still serves its last status.
    if (text.trim() === lastText) return;
    lastText = text.trim();
    /** @type {Status} */
    const status = JSON.parse(text);
    if (link.status && link.status.version !== status.version) location.reload();
    if (!link.live && (link.status || link.lostAt)) page.onReturn();
    Object.assign(link, { status, live: true, lostAt: null });
    clearTimeout(timer);
    timer = setTimeout(lose, SILENCE_MS);
    page.onChange();
  }

  /** @param {AbortSignal} signal */
  async function poll(signal) {
    try {
      while (!signal.aborted) {
        const response = await fetch("/api/status", { signal });
        if (!response.ok) return lose();
        receive(await response.text());
        await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      }
    } catch {
      if (!signal.aborted) lose();
    }
  }

  function connect() {
    connection = new AbortController();
    const { signal } = connection;
    const source = new EventSource("/api/stream");
    signal.onabort = () => source.close();
    source.onmessage = (event) => receive(event.data);
    // The browser closes a stream only if the unit refused it, which it does when too many are open.
    source.onerror = () => (source.readyState === EventSource.CLOSED ? poll(signal) : lose());
    timer = setTimeout(lose, 2 * SILENCE_MS);
  }

  // A hidden tab gives its stream back: a browser has six connections to a host.
  document.addEventListener("visibilitychange", () => {
    drop();
    page.onChange();
    if (!document.hidden) connect();
  });
  connect();
}
