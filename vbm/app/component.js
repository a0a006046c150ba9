// The player as a Streamlit component. Streamlit calls `mount` on every change of data or theme.

import { library } from "../player/libraries.js";
import { openPayload } from "../player/payload.js";
import { Player } from "../player/player.js";
import { mountInTurn } from "./mounting.js";
import { notePlace, writeAddress } from "./tab/address.js";

/** @import { Action, Opening } from "../player/types" */
/** @typedef {{ payload: string, revision: number, opening: Opening }} Data */
/** @typedef {import("./mounting.js").Mounted<Player, Data>} Mounted */

/**
 * @param {{
 *   parentElement: HTMLElement,
 *   data: Data,
 *   setTriggerValue(name: string, value: unknown): void,
 * }} component
 */
export function mount({ parentElement, data, setTriggerValue }) {
  const send = (/** @type {Action} */ action) => setTriggerValue("action", action);
  const host = { send, moved: notePlace };
  return mountInTurn(parentElement, async (/** @type {Mounted} */ mounted) => {
    const vis = await library("vis");
    const { view: player, data: old } = mounted;
    const same = old?.payload === data.payload && old.revision === data.revision;
    const payload = same ? null : await openPayload(data.payload);
    if (mounted.gone) return;
    mounted.data = data;
    if (player) player.host = host;
    if (!payload) player?.restyle();
    else if (player) player.load(payload, data.opening);
    else mounted.view = new Player(parentElement, vis, payload, host, data.opening);
    writeAddress(); // so that new settings never stand beside the old scene's step
  });
}
