// Says so while the server does not answer. Streamlit says it once, and only in English.

import { element, setText } from "../../player/dom.js";
import { shared } from "./shared.js";

const [CONNECTION, SCRIPT] = ["data-test-connection-state", "data-test-script-state"];
const ITS_DIALOG_CLOSER = '[data-testid="stDialog"] button[aria-label="Close"]';
const LOOK_EVERY_MS = 250;
const [BLINK_MS, SILENCE_MS] = [750, 5000];

const notice = element("p", { class: "vbm-offline", role: "alert" });
const server = shared("server", () => ({ asked: false, silent: false }));

export function isConnected() {
  return Boolean(document.querySelector(`[${CONNECTION}="CONNECTED"]`));
}

/** Whether the server has done all that it was asked. */
export function isIdle() {
  return Boolean(document.querySelector(`[${SCRIPT}="notRunning"]`));
}

/** @param {() => void} changed called when the connection goes down or comes up */
export function onConnectionChange(changed) {
  const changes = { subtree: true, attributeFilter: [CONNECTION] };
  new MutationObserver(changed).observe(document.body, changes);
}

/**
 * The words come ahead of time, since no server will be there to send them.
 * @param {string} words
 */
export function wordOfflineNotice(words) {
  setText(notice, words);
}

/** Call it once. */
export function watchConnection() {
  // Steps and the course's answers need no server.
  addEventListener("click", ({ target }) => {
    const clicked = /** @type {Element} */ (target);
    if (clicked.isConnected && !clicked.closest(".vbm-player, .vbm-course")) checkServer();
  });
  let lastConnected = performance.now();
  setInterval(() => {
    const now = performance.now();
    if (isConnected()) lastConnected = now;
    if (now - lastConnected < BLINK_MS && !server.silent) return notice.remove();
    const parent = document.fullscreenElement ?? document.body;
    if (notice.parentElement !== parent) parent.append(notice);
    /** @type {HTMLElement | null} */ (document.querySelector(ITS_DIALOG_CLOSER))?.click();
  }, LOOK_EVERY_MS);
}

/** Asks until the server answers, since a network that has gone dead closes no connection. */
export async function checkServer() {
  if (server.asked) return;
  server.asked = true;
  while (!(await answers())) {
    server.silent = true;
    await new Promise((done) => setTimeout(done, BLINK_MS));
  }
  server.asked = server.silent = false;
}

async function answers() {
  try {
    await fetch("_stcore/health", { signal: AbortSignal.timeout(SILENCE_MS) });
    return true;
  } catch {
    return false;
  }
}
