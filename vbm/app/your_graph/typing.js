// A text box that reports as the user types. Streamlit's own waits until the user leaves it.

import { button, element } from "../../player/dom.js";
import { recall, remember } from "../../player/memory.js";
import { mounting, newDraft } from "./mounting.js";

/** @import { Cause, Send, TypingData } from "./types" */

const PAUSE_MS = 400;

/**
 * Outlives the page, even if it is too long to store. `own` is the text as last typed, which a
 * copied graph hides but does not replace.
 * @type {{ text: string, own: string, draft: string }}
 */
const kept = { text: "", own: "", draft: newDraft(), ...recall("typed") };

class TextBox {
  /**
   * @param {HTMLElement} parent
   * @param {TypingData} data
   * @param {Send} send
   */
  constructor(parent, { current, words }, send) {
    this.current = current;
    this.send = send;
    this.timer = 0;
    const { label, placeholder } = words;
    this.box = element("textarea", { placeholder, spellcheck: "false", wrap: "off" }, kept.text);
    this.box.onbeforeinput = () => {
      const { value, selectionStart, selectionEnd } = this.box;
      const staying = value.slice(0, selectionStart) + value.slice(selectionEnd);
      if (!staying.trim()) kept.draft = newDraft();
    };
    this.box.oninput = () => {
      kept.own = this.box.value;
      this.#changed();
    };
    this.box.onblur = () => this.timer && this.#report("edit");
    this.copy = button(words.copy, () => this.#replace(this.current ?? ""));
    this.restore = button(words.restore, () => this.#replace(kept.own));
    this.root = element(
      "div",
      { class: "vbm-own vbm-typing" },
      element("label", {}, label, this.box),
      element("footer", {}, this.copy, this.restore),
    );
    parent.append(this.root);
    if (kept.text) this.#report("shown");
  }

  /** @param {TypingData} data */
  update({ current }) {
    this.current = current;
    this.copy.disabled = !current;
    this.restore.hidden = !kept.own || kept.own === kept.text;
  }

  destroy() {
    clearTimeout(this.timer);
    this.root.remove();
  }

  #changed() {
    kept.text = this.box.value;
    remember("typed", kept);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.#report("edit"), PAUSE_MS);
  }

  /** @param {string} text */
  #replace(text) {
    kept.draft = newDraft();
    this.box.value = text;
    this.box.focus();
    this.#changed();
  }

  /** @param {Cause} cause */
  #report(cause) {
    clearTimeout(this.timer);
    this.timer = 0;
    this.send(kept.text.trim() ? kept.text : null, kept.draft, cause);
  }
}

export const mount = mounting(TextBox);
