// Keeps the page's address a link to what is on screen. Python words all of it but the place.

import { shared } from "./shared.js";

/** @typedef {import("../../player/types").Opening & { part?: string }} Place */

const AFTER_PAINT_MS = 50;
const RETRY_MS = 1000;

/** @type {{ embedding: string, query?: string, path?: string, place?: Place, timers?: number[] }} */
const address = shared("address", () => {
  // Streamlit reads these from the address as it goes, so a course site's frame must keep them.
  const embedding = [...new URLSearchParams(location.search)]
    .filter(([name]) => name.startsWith("embed"))
    .map((pair) => `${new URLSearchParams([pair])}&`);
  return { embedding: embedding.join("") };
});

/** @param {Place} place */
export function notePlace(place) {
  address.place = place;
  writeSoon();
}

/** @param {string} query */
export function noteQuery(query) {
  Object.assign(address, { query, path: location.pathname });
  writeAddress(); // or a hasty reload would bring back the previous graph and settings
  writeSoon();
}

/** Leaves the address as it is until the server sends the next query. */
export function holdAddress() {
  address.path = undefined;
}

/** The part of the address that Python words. */
export function settingsQuery() {
  return address.query;
}

export function currentQuery() {
  const { step, predict, part } = address.place ?? {};
  const place = [
    step !== undefined && `step=${step}`,
    predict && "predict=1",
    part && `part=${part}`,
  ];
  return [...place, address.query].filter(Boolean).join("&");
}

export function link(embedding = "") {
  return `${location.origin}${location.pathname}?${embedding}${currentQuery()}`;
}

export function writeAddress() {
  const url = link(address.embedding);
  if (address.path !== location.pathname || url === location.href) return;
  try {
    history.replaceState(history.state, "", url);
  } catch {}
}

function writeSoon() {
  // Changing the address is slow, so the step is painted first. Browsers refuse changes that come
  // too fast, as from a dragged scrubber, so there is a second attempt.
  for (const timer of address.timers ?? []) clearTimeout(timer);
  address.timers = [AFTER_PAINT_MS, RETRY_MS].map((delay) => setTimeout(writeAddress, delay));
}
