// The browser's Back and Forward: a stop for each page, and for the curve and its iterations.

import { currentQuery, holdAddress, writeAddress } from "./address.js";
import { sendNote } from "./notes.js";

/** Leaves what is on screen as a stop for Back. */
export function leaveStop() {
  writeAddress();
  History.prototype.pushState.call(history, history.state, "", location.href);
}

/** Call it once. */
export function followHistory() {
  let path = location.pathname;
  // Before a switch of page, Streamlit pushes the old page with no query: a dead stop for Back.
  const push = history.pushState.bind(history);
  history.pushState = (state, unused, url) => {
    if (String(url).split("?")[0] !== location.pathname) push(state, unused, url);
    path = location.pathname;
  };
  /** @param {PopStateEvent} event */
  const onMove = (event) => {
    const [opened, samePage] = [openedIn(location.search), location.pathname === path];
    path = location.pathname;
    if (samePage)
      event.stopImmediatePropagation(); // Streamlit's own rerun would cross the note
    else if (opened === openedIn(currentQuery())) return;
    holdAddress();
    sendNote({ type: "revisit", opened }, { onNextPage: !samePage });
  };
  addEventListener("popstate", onMove, { capture: true });
}

/** @param {string} query */
function openedIn(query) {
  const opened = new URLSearchParams(query).get("opened");
  return opened ? Number(opened) : null;
}
