// What the tab asks of the server. A request is state, not an event, so no rerun can lose it.
// Streamlit drops either a request or a page switch if the two cross, so links wait for answers.

import { shared } from "./shared.js";

const PATIENCE_MS = 5000;

/**
 * @type {{
 *   send?: (name: string, value: unknown) => void,
 *   open: Map<string, unknown>,
 *   awaited: Set<string>,
 *   heldLink?: HTMLElement,
 *   timer?: number,
 * }}
 */
const requests = shared("requests", () => {
  document.addEventListener("click", holdLink, { capture: true });
  return { open: new Map(), awaited: new Set() };
});

/**
 * A new page starts with no state, so it is sent whatever is still unanswered.
 * @param {(name: string, value: unknown) => void} send
 * @param {boolean} newPage
 */
export function connect(send, newPage) {
  requests.send = send;
  if (newPage) for (const [name, value] of requests.open) send(name, value);
}

/**
 * @param {string} name
 * @param {unknown} value
 * @param {{ onNextPage?: boolean }} [when]
 */
export function request(name, value, { onNextPage = false } = {}) {
  requests.open.set(name, value);
  awaitAnswer(name);
  if (!onNextPage) tell(name, value);
}

/**
 * For news that needs no answer.
 * @param {string} name
 * @param {unknown} value
 */
export function tell(name, value) {
  requests.send?.(name, value);
}

/** @param {string} name */
export function awaitAnswer(name) {
  requests.awaited.add(name);
}

/** @param {string} name */
export function answered(name) {
  requests.open.delete(name);
  requests.awaited.delete(name);
  if (!requests.awaited.size) followHeldLink();
}

/** @param {MouseEvent} event */
function holdLink(event) {
  const link = /** @type {Element} */ (event.target).closest("a");
  if (!link || !requests.awaited.size || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  event.stopPropagation();
  requests.heldLink = link;
  clearTimeout(requests.timer);
  requests.timer = setTimeout(followHeldLink, PATIENCE_MS);
}

function followHeldLink() {
  const link = requests.heldLink;
  clearTimeout(requests.timer);
  requests.awaited.clear();
  requests.heldLink = undefined;
  link?.click();
}
