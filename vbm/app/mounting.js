// What the player and the course share as Streamlit components.

import { notePlace } from "./tab/address.js";

/**
 * @template View, Data
 * @typedef {{ view?: View, data?: Data, shown?: Promise<void>, gone?: boolean }} Mounted
 */

/** @type {WeakMap<HTMLElement, Mounted<any, any>>} */
const mounts = new WeakMap();

/**
 * Opening a payload takes a moment, so each `show` waits for the last, and cannot overtake it.
 * Gives the function that Streamlit calls to unmount.
 * @template {{ destroy(): void }} View
 * @template Data
 * @param {HTMLElement} parent
 * @param {(mounted: Mounted<View, Data>) => Promise<void>} show
 */
export function mountInTurn(parent, show) {
  const mounted = mounts.get(parent) ?? {};
  mounts.set(parent, mounted);
  mounted.shown = Promise.resolve(mounted.shown)
    .then(() => show(mounted))
    .catch(reportError);
  return () => {
    mounted.gone = true;
    mounted.view?.destroy();
    mounts.delete(parent);
    if (!document.querySelector(".vbm-player, .vbm-course")) notePlace({});
  };
}
