// Tells the server what has happened in the browser alone, such as a step back: see notes.py.

import { answered, awaitAnswer, request } from "./requests.js";
import { shared } from "./shared.js";

/** @typedef {{ type: string, [detail: string]: unknown }} Note */

const SENDING_MS = 50; // Streamlit sends a field's text a moment after the field is left

/** @type {Map<string, { note: Note, stamp: string, waiting: (() => void)[] }>} by type */
const unheard = shared("notes", () => new Map());

/**
 * Sends a note, in place of any unheard one of its type. Until the server has heard it, the
 * address stays as it is and links to other pages wait.
 * @param {Note} note
 * @param {{ onNextPage?: boolean }} [when] a note sent during a switch of page would undo it
 * @returns {Promise<void>} settles once the address holds all that was done before the note
 */
export function sendNote(note, when) {
  return new Promise((heard) => {
    const waiting = [...(unheard.get(note.type)?.waiting ?? []), heard];
    unheard.set(note.type, { note, stamp: String(Math.random()), waiting });
    const notes = [...unheard.values()].map(({ note, stamp }) => ({ ...note, stamp }));
    request("notes", notes, when);
  });
}

/**
 * @param {string[]} stamps of the notes that the server has heard
 * @returns {boolean} whether no note is left
 */
export function allHeard(stamps) {
  if ([...unheard.values()].some(({ stamp }) => !stamps.includes(stamp))) return false;
  for (const { waiting } of unheard.values()) for (const heard of waiting) heard();
  unheard.clear();
  queueMicrotask(() => answered("notes")); // a held link must leave the new address behind it
  return true;
}

/** Settles once the address holds all that the visitor has set, even text typed without Enter. */
export async function catchUp() {
  awaitAnswer("typing");
  const field = document.activeElement;
  if (field instanceof HTMLInputElement) field.blur(); // on an iPhone, a tap elsewhere does not
  await new Promise((done) => setTimeout(done, SENDING_MS));
  await sendNote({ type: "catch_up" });
  answered("typing");
}

/** Makes a link wait for what was just typed, which Streamlit drops if it crosses the link. */
export function holdLinksAfterTyping() {
  let typed = false;
  addEventListener("input", ({ target }) => {
    typed ||= !(/** @type {Element} */ (target).closest(".vbm-player, .vbm-course, .vbm-own"));
  });
  /** @param {MouseEvent} event */
  const onClick = ({ target }) => {
    if (!typed || !(/** @type {Element} */ (target).closest("a"))) return;
    typed = false;
    catchUp();
  };
  addEventListener("click", onClick, { capture: true });
}
