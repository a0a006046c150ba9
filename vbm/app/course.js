// The course as a Streamlit component. Streamlit calls `mount` on every change of data or theme.

import { Course } from "../course/script/course.js";
import { keptSeed } from "../course/script/progress.js";
import { unpacked } from "../player/packing.js";
import { mountInTurn } from "./mounting.js";
import { notePlace, writeAddress } from "./tab/address.js";
import { sendNote } from "./tab/notes.js";

/**
 * @typedef {{
 *   payload: string,
 *   seed: string,
 *   linked: boolean,
 *   own_rule: string,
 *   opening: { part?: string | null },
 * }} Data
 */
/** @typedef {import("./mounting.js").Mounted<Course, Data>} Mounted */

/** @param {{ parentElement: HTMLElement, data: Data }} component */
export function mount({ parentElement, data }) {
  return mountInTurn(parentElement, async (/** @type {Mounted} */ mounted) => {
    if (mounted.data?.payload === data.payload) return;
    // A student keeps the test that they were given, unless a link or the lecturer's menu names one.
    const seed = mounted.view || data.linked ? data.seed : (keptSeed() ?? data.seed);
    if (Number(seed) !== Number(data.seed)) {
      sendNote({ type: "test_seed", seed: Number(seed) });
      return;
    }
    const content = await unpacked(data.payload);
    if (mounted.gone) return;
    const { view: old } = mounted;
    const [part, greets] = old ? [old.part, Boolean(old.greeting)] : [data.opening.part, true];
    const host = { moved, ownRule: data.own_rule };
    old?.destroy();
    mounted.view = new Course(parentElement, content, part, host, greets);
    mounted.data = data;
  });
}

/** @param {string} part */
function moved(part) {
  notePlace({ part });
  writeAddress(); // or a hasty reload would go back a stop
}
