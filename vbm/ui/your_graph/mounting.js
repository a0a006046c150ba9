// Streamlit calls a component's function on every change of data or theme; a part is built once.

import { element } from "../player/dom.js";
import { Courier } from "./courier.js";

/** @import { Part, Send } from "./types" */

/**
 * @template Data
 * @param {new (parent: HTMLElement, data: Data, send: Send) => Part<Data>} Kind
 */
export function mounting(Kind) {
  /** @type {WeakMap<HTMLElement, { part: Part<Data>, courier: Courier }>} */
  const parts = new WeakMap();
  /**
   * @param {{
   *   parentElement: HTMLElement,
   *   data: Data & { stamp?: string | null },
   *   setStateValue(name: string, value: unknown): void,
   * }} component
   */
  return ({ parentElement, data, setStateValue }) => {
    const courier = parts.get(parentElement)?.courier ?? new Courier(setStateValue);
    const part = parts.get(parentElement)?.part ?? new Kind(parentElement, data, courier.send);
    parts.set(parentElement, { part, courier });
    part.update(data);
    courier.confirm(data.stamp);
    return () => {
      part.destroy();
      courier.destroy();
      parts.delete(parentElement);
    };
  };
}

/**
 * @param {string} label
 * @param {() => void} action
 */
export function button(label, action) {
  return Object.assign(element("button", { type: "button" }, label), { onclick: action });
}
