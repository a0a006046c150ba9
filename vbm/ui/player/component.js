// The player as a Streamlit component. Streamlit calls `mount` on every change of data or theme.

import { library } from "./libraries.js";
import { Player } from "./player.js";

/** @typedef {{ payload: string, revision: number }} Data */
/** @typedef {{ player?: Player, data?: Data, gone?: boolean }} Mounted */

/** @type {WeakMap<HTMLElement, Mounted>} */
const mounts = new WeakMap();

/**
 * @param {{
 *   parentElement: HTMLElement,
 *   data: Data,
 *   setTriggerValue(name: string, value: unknown): void,
 * }} component
 */
export function mount({ parentElement, data, setTriggerValue }) {
  const mounted = mounts.get(parentElement) ?? {};
  mounts.set(parentElement, mounted);
  library("vis").then((vis) => {
    if (mounted.gone) return;
    const same = mounted.data?.payload === data.payload && mounted.data.revision === data.revision;
    mounted.data = data;
    if (!mounted.player) mounted.player = new Player(parentElement, vis, JSON.parse(data.payload));
    else if (same) mounted.player.restyle();
    else mounted.player.load(JSON.parse(data.payload));
    mounted.player.send = (action) => setTriggerValue("action", action);
  });
  return () => {
    mounted.gone = true;
    mounted.player?.destroy();
    mounts.delete(parentElement);
  };
}
