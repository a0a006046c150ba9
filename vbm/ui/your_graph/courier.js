// Carries drafts to the server. Streamlit drops either a draft or a page switch if the two cross,
// so a click on a link waits until the server has the last draft.

/** @import { Send } from "./types" */

const PATIENCE_MS = 5000;

export class Courier {
  /** @type {string | null} The stamp of a draft that is still on its way. */
  #awaited = null;
  /** @type {HTMLElement | null} */
  #heldLink = null;
  #timer = 0;
  #listening = new AbortController();

  /** @param {(name: string, value: unknown) => void} setStateValue */
  constructor(setStateValue) {
    /** @type {Send} */
    this.send = (content, edited) => {
      this.#awaited = String(Math.random());
      setStateValue("draft", { content, edited, stamp: this.#awaited });
    };
    const { signal } = this.#listening;
    document.addEventListener("click", (event) => this.#hold(event), { signal, capture: true });
  }

  /** @param {string | null} [stamp] of the last draft that the server has */
  confirm(stamp) {
    if (stamp === this.#awaited) this.#release();
  }

  destroy() {
    clearTimeout(this.#timer);
    this.#listening.abort();
  }

  /** @param {MouseEvent} event */
  #hold(event) {
    const link = /** @type {Element} */ (event.target).closest("a");
    if (!link || !this.#awaited || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    event.stopPropagation();
    this.#heldLink = link;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#release(), PATIENCE_MS);
  }

  #release() {
    clearTimeout(this.#timer);
    const link = this.#heldLink;
    this.#awaited = this.#heldLink = null;
    link?.click();
  }
}
