// The player as a Streamlit component. Streamlit calls `mount` on every change of data or theme.

import { library } from "../player/libraries.js";
import { openPayload } from "../player/payload.js";
import { Player } from "../player/player.js";
import { mountInTurn } from "./mounting.js";
import { notePlace, writeAddress } from "./tab/address.js";
import { checkServer } from "./tab/connection.js";
import { leaveStop } from "./tab/history.js";
import { sendNote } from "./tab/notes.js";

/** @import { Action, Opening, Panel } from "../player/types" */
/** @typedef {{ payload: string, undone: number, revision: number, opening: Opening }} Data */
/** @typedef {import("./mounting.js").Mounted<Player, Data>} Mounted */

/** How many of the visitor's swaps the server takes as undone, once it has heard every note. */
let undone = 0;

/**
 * @param {{
 *   parentElement: HTMLElement,
 *   data: Data,
 *   setTriggerValue(name: string, value: unknown): void,
 * }} component
 */
export function mount({ parentElement, data, setTriggerValue }) {
  /** @param {Action} action */
  const send = (action) => {
    if (action.type === "open" || action.type === "close") leaveStop();
    setTriggerValue("action", action);
    checkServer();
  };
  const host = { send, moved };
  return mountInTurn(parentElement, async (/** @type {Mounted} */ mounted) => {
    const vis = await library("vis");
    const { view: player, data: old } = mounted;
    const same = old?.payload === data.payload && old.revision === data.revision;
    const payload = same ? null : await openPayload(data.payload);
    if (mounted.gone) return;
    mounted.data = data;
    if (player) player.host = host;
    if (payload) {
      undone = data.undone;
      if (payload.panels.at(0).kind === "board") payload.start -= undone;
      if (player) player.load(payload, data.opening);
      else mounted.view = new Player(parentElement, vis, payload, host, data.opening);
    } else if (old?.undone === data.undone) player?.restyle(); // so it is the theme that changed
    writeAddress(); // so that new settings never stand beside the old scene's step
  });
}

/**
 * On the Problem page, the bisection on screen is the one that the other pages use.
 * @param {Opening} place
 * @param {Panel} panel
 */
function moved(place, panel) {
  notePlace(place);
  if (panel.kind !== "board" || panel.undone === undone) return;
  undone = panel.undone;
  sendNote({ type: "undo", trail: panel.trail, count: undone });
}
