// Keeps a copy of the visitor's choices, and gives it back to a server that has lost them.

import { recall, remember } from "../../player/memory.js";
import { currentQuery, noteQuery } from "./address.js";
import { onConnectionChange, watchConnection, wordOfflineNotice } from "./connection.js";
import { allHeard } from "./notes.js";
import { answered, request, tell } from "./requests.js";

/** @typedef {{ session: string, stored: string, heard: string[] }} Copy */

/** @type {Copy | null} */
let copy = null;
/** @type {string | null} of the copy that is on its way back */
let stamp = null;
let session = "";

watchConnection();

// Streamlit reconnects without a rerun, so only this shows that the session may be a new one.
// Sending while the connection is down puts the copy in the first rerun after it.
onConnectionChange(() => copy && giveBack({ ...copy, query: currentQuery() }));

/**
 * @param {{
 *   data: {
 *     query: string,
 *     language: string,
 *     offline: string,
 *     copy: Copy,
 *     received: string | null,
 *     awaited: boolean,
 *   },
 * }} component
 */
export function mount({ data }) {
  wordOfflineNotice(data.offline);
  const newSession = data.copy.session !== session;
  session = data.copy.session;
  if (newSession && !copy) {
    const stored = recall("stored") ?? "";
    if (stored || data.awaited) giveBack({ stored });
  } else if (newSession && !data.received) giveBack({ ...copy, query: currentQuery() });
  if (stamp && data.received !== stamp) return; // these choices are not yet the visitor's

  stamp = null;
  if (data.copy.stored !== copy?.stored && !remember("stored", data.copy.stored)) {
    remember("stored", ""); // an older graph must not come back in this one's place
    if (data.copy.stored) tell("unstored", true);
  }
  copy = data.copy;
  document.documentElement.lang = data.language;
  if (allHeard(copy.heard)) noteQuery(data.query);
  answered("copy");
}

/** @param {object} content */
function giveBack(content) {
  stamp = String(Math.random());
  request("copy", { ...content, stamp });
}
