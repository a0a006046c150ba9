// Streamlit calls a component's function on every change of data or theme; a part is built once
// for each language.

import { answered, awaitAnswer } from "../tab/requests.js";

/** @import { Part, Send, Words } from "./types" */

/** A name for a piece of work that the visitor has just begun. */
export function newDraft() {
  return String(Math.random());
}

/**
 * @template Data
 * @param {new (parent: HTMLElement, data: Data, send: Send) => Part<Data>} Kind
 */
export function mounting(Kind) {
  /** @type {WeakMap<HTMLElement, { part: Part<Data>, wording: string }>} */
  const parts = new WeakMap();
  /** @type {string | null} of the last draft that was sent */
  let stamp = null;
  /**
   * @param {{
   *   parentElement: HTMLElement,
   *   data: Data & { stamp?: string | null, words: Words },
   *   setStateValue(name: string, value: unknown): void,
   * }} component
   */
  return ({ parentElement, data, setStateValue }) => {
    /** @type {Send} */
    const send = (content, draft, cause) => {
      stamp = String(Math.random());
      awaitAnswer(Kind.name);
      setStateValue("draft", { content, draft, cause, stamp });
    };
    const [built, wording] = [parts.get(parentElement), JSON.stringify(data.words)];
    if (built && built.wording !== wording) built.part.destroy();
    const part = built?.wording === wording ? built.part : new Kind(parentElement, data, send);
    parts.set(parentElement, { part, wording });
    part.update(data, data.stamp === stamp);
    if (data.stamp === stamp) answered(Kind.name);
    return () => {
      part.destroy();
      parts.delete(parentElement);
      answered(Kind.name);
    };
  };
}
