// Says so while the server does not answer. Streamlit says it once, in English, and blames the internet.

import { element, setText } from "../../player/dom.js";

const [CONNECTION, SCRIPT] = ["data-test-connection-state", "data-test-script-state"];
const ITS_DIALOG_CLOSER = '[data-testid="stDialog"] button[aria-label="Close"]';
const LOOK_EVERY_MS = 250;
const [BLINK_MS, SILENCE_MS] = [750, 6000];

const notice = element("p", { class: "vbm-offline", role: "alert" });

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
  let lastWell = performance.now();
  setInterval(() => {
    // A network that has gone dead does not close the connection; it only leaves a click unanswered.
    const unanswered = document.querySelector(`[${SCRIPT}="rerunRequested"]`);
    const connected = isConnected();
    if (connected && !unanswered) lastWell = performance.now();
    if (performance.now() - lastWell < (connected ? SILENCE_MS : BLINK_MS)) return notice.remove();
    const parent = document.fullscreenElement ?? document.body;
    if (notice.parentElement !== parent) parent.append(notice);
    /** @type {HTMLElement | null} */ (document.querySelector(ITS_DIALOG_CLOSER))?.click();
  }, LOOK_EVERY_MS);
}
