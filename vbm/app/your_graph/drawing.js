// The edits that a drawing allows, and their history. An edit returns a new drawing.

import { recall, remember } from "../../player/memory.js";
import { newDraft } from "./mounting.js";

/** @import { Point } from "../../player/types" */
/** @import { Drawing, Target, Vertex } from "./types" */

const MOST_UNDOS = 200;

/**
 * A drawing that is no edit of an earlier one. It is blank, unless it is given content.
 * @param {Partial<Drawing> | null} [content]
 * @returns {Drawing}
 */
export function begun(content) {
  return { draft: newDraft(), vertices: [], edges: [], ...content };
}

/**
 * The new vertex is named by the lowest free number.
 * @param {Drawing} drawing
 * @param {Point} place
 * @returns {Drawing}
 */
export function withVertex(drawing, { x, y }) {
  const { vertices } = drawing;
  const taken = new Set(vertices.map(({ name }) => name));
  let number = 1;
  while (taken.has(String(number))) number++;
  return { ...drawing, vertices: [...vertices, { name: String(number), x, y }] };
}

/**
 * @param {Drawing} drawing
 * @param {number} v
 * @param {number} w
 * @returns {Drawing}
 */
export function withEdge(drawing, v, w) {
  if (v === w || drawing.edges.some((ends) => ends.includes(v) && ends.includes(w))) return drawing;
  return { ...drawing, edges: [...drawing.edges, [v, w]] };
}

/**
 * @param {Drawing} drawing
 * @param {number} v
 * @param {Partial<Vertex>} change
 * @returns {Drawing}
 */
export function withChange(drawing, v, change) {
  const { vertices } = drawing;
  return { ...drawing, vertices: vertices.with(v, { ...vertices[v], ...change }) };
}

/**
 * @param {Drawing} drawing
 * @param {Target} target
 * @returns {Drawing}
 */
export function without(drawing, { vertex, edge }) {
  if (edge !== undefined) return { ...drawing, edges: drawing.edges.toSpliced(edge, 1) };
  if (vertex === undefined) return drawing;
  const edges = drawing.edges
    .filter((ends) => !ends.includes(vertex))
    .map((ends) => ends.map((v) => (v > vertex ? v - 1 : v)));
  return { ...drawing, vertices: drawing.vertices.toSpliced(vertex, 1), edges };
}

export class Edits {
  /** @type {Drawing[]} */
  past = [];
  /** @type {Drawing} */
  present = begun(recall("drawing"));
  /** @type {Drawing[]} */
  future = [];

  /** @param {Drawing} drawing */
  add(drawing) {
    this.past = [...this.past.slice(1 - MOST_UNDOS), this.present];
    this.future = [];
    this.replace(drawing);
  }

  /**
   * Changes the present without adding a step to undo.
   * @param {Drawing} drawing
   */
  replace(drawing) {
    this.present = drawing;
    remember("drawing", drawing);
  }

  /** Gives a function that takes back every edit added after now, and leaves no trace of them. */
  bookmark() {
    const { past, present, future } = this;
    return () => {
      Object.assign(this, { past, future });
      this.replace(present);
    };
  }

  undo() {
    this.#take(this.past, this.future);
  }

  redo() {
    this.#take(this.future, this.past);
  }

  /**
   * @param {Drawing[]} from
   * @param {Drawing[]} to
   */
  #take(from, to) {
    const next = from.pop();
    if (!next) return;
    to.push(this.present);
    this.replace(next);
  }
}
