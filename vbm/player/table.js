// The picture as a table: for screen readers, and for picking vertices by keyboard.

import { button, element, setText, table } from "./dom.js";
import { SIDES } from "./looks.js";

/** @import { Network, Picture } from "./types" */
/** @import { Words } from "./words.js" */

const COLUMNS = ["vertex", "side", "value", "roles", "neighbours"];

export class StateTable {
  /**
   * @param {Network} network
   * @param {Words} words
   * @param {(vertex: number) => void} pick
   */
  constructor({ nodes, edges }, words, pick) {
    this.words = words;
    /** @type {string[][]} */
    const neighbours = nodes.map(() => []);
    for (const { from, to } of edges) {
      neighbours[from].push(words.names[to]);
      neighbours[to].push(words.names[from]);
    }
    this.rows = nodes.map(({ id, label }) => {
      const name = button(label, () => pick(id));
      const cells = ["", "", "", neighbours[id].join(", ")].map((text) => element("td", {}, text));
      return element("tr", {}, element("th", { scope: "row" }, name), ...cells);
    });
    const headings = COLUMNS.map((key) => words.say(`table.${key}`));
    const label = { "aria-label": words.say("table.title") };
    this.element = element("div", { class: "vbm-table" }, table(headings, this.rows, label));
  }

  /** @param {Picture} picture */
  show({ state, marks, badges, values = badges }) {
    const { words } = this;
    /** @type {string[][]} */
    const roles = this.rows.map(() => []);
    for (const [role, vertices] of Object.entries(marks)) {
      for (const v of vertices) roles[v].push(words.say(`roles.${role}`));
    }
    for (const [v, { cells }] of this.rows.entries()) {
      setText(cells[1], words.say(`roles.${SIDES[state.sides[v]]}`));
      setText(cells[2], values?.get(v) ?? "");
      setText(cells[3], roles[v].join("; "));
    }
  }
}
