// Keeps the page's address a link to what is on screen. Python words all of it but the step.

import { element } from "./dom.js";

/** @import { Opening } from "./types" */

const AFTER_PAINT_MS = 50;
const RETRY_MS = 1000;
const CONFIRMATION_MS = 2500;

/**
 * The player and the link button are separate components, so they meet on the window.
 * @type {{ query?: string, path?: string, place?: Opening, timers?: number[] }}
 */
const shared = Reflect.get(globalThis, "vbm_address") ?? takeOver();

function takeOver() {
  // Before a switch of page, Streamlit pushes the old page with no query: a dead stop for Back.
  const push = history.pushState.bind(history);
  history.pushState = (state, unused, address) => {
    if (address !== location.pathname) push(state, unused, address);
  };
  const made = {};
  Reflect.set(globalThis, "vbm_address", made);
  return made;
}

/** @param {Opening} place */
export function notePlace(place) {
  shared.place = place;
  writeSoon();
}

/**
 * @param {{
 *   parentElement: HTMLElement,
 *   data: { query: string, language: string, label: string | null, copied: string },
 * }} component
 */
export function mount({ parentElement, data }) {
  Object.assign(shared, { query: data.query, path: location.pathname });
  document.documentElement.lang = data.language;
  writeAddress(); // or a hasty reload would bring back the previous graph and settings
  writeSoon();
  parentElement.querySelector(".vbm-copy")?.remove();
  if (data.label === null) return;
  const button = element(
    "button",
    { type: "button", class: "vbm-copy", "aria-live": "polite" },
    data.label,
  );
  button.onclick = async () => {
    await copy(link());
    button.textContent = data.copied;
    setTimeout(() => button.replaceChildren(data.label ?? ""), CONFIRMATION_MS);
  };
  parentElement.append(button);
}

function link() {
  const { step, predict } = shared.place ?? {};
  const place = `${step === undefined ? "" : `step=${step}&`}${predict ? "predict=1&" : ""}`;
  return `${location.origin}${location.pathname}?${place}${shared.query}`;
}

export function writeAddress() {
  if (shared.path !== location.pathname || link() === location.href) return;
  try {
    history.replaceState(history.state, "", link());
  } catch {}
}

function writeSoon() {
  // Changing the address is slow, so the step is painted first. Browsers refuse changes that come
  // too fast, as from a dragged scrubber, so there is a second attempt.
  for (const timer of shared.timers ?? []) clearTimeout(timer);
  shared.timers = [AFTER_PAINT_MS, RETRY_MS].map((delay) => setTimeout(writeAddress, delay));
}

/** @param {string} text */
async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // A classroom's plain http has no clipboard API.
    const field = element("textarea", { style: "position: fixed; opacity: 0" }, text);
    document.body.append(field);
    field.select();
    document.execCommand("copy");
    field.remove();
  }
}
