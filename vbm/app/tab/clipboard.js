// The Copy link button: see sharing.py.

import { element, setText } from "../../player/dom.js";
import { link, settingsQuery } from "./address.js";
import { isConnected, isIdle } from "./connection.js";
import { catchUp } from "./notes.js";

const PATIENCE_MS = 3000; // a browser allows copying for five seconds after a click
const LOOK_EVERY_MS = 100;

/** @param {HTMLElement} button */
export async function copyLink(button) {
  const { label = "", copied = "", refused } = button.dataset;
  // Safari copies only during the click, so the link is copied now, and again if it changes.
  const settings = settingsQuery();
  let [succeeded] = await Promise.all([copy(link()), isConnected() && catchUp()]);
  if (settingsQuery() !== settings) {
    await newScene();
    succeeded = await copy(link());
  }
  if (succeeded) {
    button.textContent = copied;
    // Whatever the visitor does next may change the link.
    for (const type of ["pointerdown", "keydown"]) {
      addEventListener(type, () => setText(button, label), { once: true, capture: true });
    }
  } else prompt(refused, link());
}

/** Gives the player time to open at its step. */
async function newScene() {
  const deadline = performance.now() + PATIENCE_MS;
  let drawn = false;
  while (!drawn && performance.now() < deadline) {
    drawn = isIdle();
    await new Promise((done) => setTimeout(done, LOOK_EVERY_MS));
  }
}

/** @param {string} text */
async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A classroom's plain http has no clipboard API, and another site's frame may not use it.
    const field = element("textarea", { style: "position: fixed; top: 0; opacity: 0" }, text);
    document.body.append(field);
    field.select();
    const copied = document.execCommand("copy");
    field.remove();
    return copied;
  }
}
