// The course as a Streamlit component. Streamlit calls `mount` on every change of data or theme.

import { Course } from "../course/script/course.js";
import { unpacked } from "../player/packing.js";
import { mountInTurn } from "./mounting.js";
import { notePlace, writeAddress } from "./tab/address.js";

/** @typedef {{ payload: string, own_rule: string, opening: { part?: string | null } }} Data */
/** @typedef {import("./mounting.js").Mounted<Course, Data>} Mounted */

/** @param {{ parentElement: HTMLElement, data: Data }} component */
export function mount({ parentElement, data }) {
  return mountInTurn(parentElement, async (/** @type {Mounted} */ mounted) => {
    if (mounted.data?.payload === data.payload) return;
    const content = await unpacked(data.payload);
    if (mounted.gone) return;
    const part = mounted.view?.part ?? data.opening.part;
    mounted.view?.destroy();
    mounted.view = new Course(parentElement, content, part, { moved, ownRule: data.own_rule });
    mounted.data = data;
  });
}

/** @param {string} part */
function moved(part) {
  notePlace({ part });
  writeAddress(); // or a hasty reload would go back a stop
}
