// Paints a picture on vis-network's canvas, in the graph's own coordinates.

import { HALOS, looks, RADIUS, SIDES } from "./looks.js";

/** @import { Network, Palette, Picture, Point } from "./types" */

const SMALLEST_RADIUS = 3.5; // pixels on screen
/** @type {Record<string, number>} What the narration is about must be easy to find. */
const SMALLEST_BY_ROLE = { chosen: 8, entering: 7, leaving: 7, hovered: 7, rcl: 4.5 };
const SMALLEST_WITH_TEXT = 7;
const LONGEST_NAME_INSIDE = 4;
const LONGEST_NAME = 18;
const LIT_ROLES = ["rcl", "entering", "leaving", "hovered"];

export class Painter {
  /**
   * @param {Network} network
   * @param {Palette} colours
   */
  constructor(network, colours) {
    this.network = network;
    this.colours = colours;
    this.shapes = Object.fromEntries(
      Object.entries(looks(colours)).map(([role, shapes]) => [
        role,
        shapes.map((shape) => ({ ...shape, path: new Path2D(shape.d) })),
      ]),
    );
    /** @type {Point[]} */
    this.places = [];
    this.zoom = 1;
    this.namesInside = network.nodes.every(({ label }) => label.length <= LONGEST_NAME_INSIDE);
  }

  /** Far out, vertices stop shrinking so that they can still be told apart. */
  get swell() {
    return Math.max(1, SMALLEST_RADIUS / (RADIUS * this.zoom));
  }

  /**
   * @param {CanvasRenderingContext2D} ctx
   * @param {Picture} picture
   */
  halos(ctx, { marks }) {
    for (const role of HALOS)
      for (const v of marks[role] ?? []) this.role(ctx, role, this.places[v]);
  }

  /**
   * @param {CanvasRenderingContext2D} ctx
   * @param {Picture} picture
   */
  foreground(ctx, picture) {
    const { state, marks, badges = new Map() } = picture;
    this.#litEdges(ctx, picture);
    for (const [v, place] of this.places.entries()) {
      const far = state.sides[v] === "b" && RADIUS * this.zoom < SMALLEST_WITH_TEXT;
      this.role(ctx, far ? "boundary_far" : SIDES[state.sides[v]], place);
    }
    for (const [role, vertices] of Object.entries(marks)) {
      if (!HALOS.includes(role)) for (const v of vertices) this.role(ctx, role, this.places[v]);
    }
    ctx.textAlign = "center";
    ctx.textBaseline = "middle";
    if (RADIUS * this.zoom >= SMALLEST_WITH_TEXT) {
      for (const v of this.places.keys()) this.#name(ctx, v, state.sides[v]);
      const lit = new Set(LIT_ROLES.flatMap((role) => marks[role] ?? []));
      for (const [v, text] of badges) this.#pill(ctx, text, this.places[v], 1, lit.has(v));
    }
    for (const v of marks.hovered ?? []) this.#tooltip(ctx, v, badges.get(v));
  }

  /**
   * @param {CanvasRenderingContext2D} ctx
   * @param {string} role
   * @param {Point} place
   */
  role(ctx, role, { x, y }) {
    ctx.save();
    const swell = Math.max(1, (SMALLEST_BY_ROLE[role] ?? SMALLEST_RADIUS) / (RADIUS * this.zoom));
    ctx.transform(swell, 0, 0, swell, x, y);
    for (const { path, fill, stroke, width = 1, dash = [] } of this.shapes[role]) {
      if (fill) {
        ctx.fillStyle = fill;
        ctx.fill(path);
      }
      if (stroke) {
        ctx.strokeStyle = stroke;
        ctx.lineWidth = width;
        ctx.setLineDash(dash);
        ctx.stroke(path);
      }
    }
    ctx.restore();
  }

  /**
   * @param {CanvasRenderingContext2D} ctx
   * @param {Picture} picture
   */
  #litEdges(ctx, { state: { sides }, links = [], cutEdges }) {
    const cut = cutEdges
      ? this.network.edges.filter(({ from, to }) => (sides[from] === "o") !== (sides[to] === "o"))
      : [];
    for (const { from, to, role } of [...cut.map((e) => ({ ...e, role: "boundary" })), ...links]) {
      ctx.strokeStyle = this.colours[role];
      ctx.lineWidth = (role === "boundary" ? 3.5 : 6) * this.swell;
      ctx.beginPath();
      ctx.moveTo(this.places[from].x, this.places[from].y);
      ctx.lineTo(this.places[to].x, this.places[to].y);
      ctx.stroke();
    }
  }

  /**
   * @param {CanvasRenderingContext2D} ctx
   * @param {number} v
   * @param {string} side
   */
  #name(ctx, v, side) {
    const { x, y } = this.places[v];
    const { label } = this.network.nodes[v];
    const { ink, paper, font } = this.colours;
    if (this.namesInside) {
      ctx.font = `600 ${label.length > 2 ? 12 : 16}px ${font}`;
      ctx.fillStyle = { i: "#fff", b: "#000" }[side] ?? ink;
      ctx.fillText(label, x, y + 1, 25);
      return;
    }
    const text = label.length > LONGEST_NAME ? `${label.slice(0, LONGEST_NAME - 1)}…` : label;
    ctx.font = `600 15px ${font}`;
    Object.assign(ctx, { strokeStyle: paper, fillStyle: ink, lineWidth: 4, lineJoin: "round" });
    ctx.strokeText(text, x, y + RADIUS + 11);
    ctx.fillText(text, x, y + RADIUS + 11);
  }

  /**
   * Whatever the vertex cannot show by itself: it is too small, or its name is cut short.
   * @param {CanvasRenderingContext2D} ctx
   * @param {number} v
   * @param {string | undefined} badge
   */
  #tooltip(ctx, v, badge) {
    const { label } = this.network.nodes[v];
    if (RADIUS * this.zoom >= SMALLEST_WITH_TEXT && label.length <= LONGEST_NAME) return;
    this.#pill(ctx, badge ? `${label} · ${badge}` : label, this.places[v], 1 / this.zoom, true);
  }

  /**
   * @param {CanvasRenderingContext2D} ctx
   * @param {string} text
   * @param {Point} place
   * @param {number} scale
   * @param {boolean} lit
   */
  #pill(ctx, text, { x, y }, scale, lit) {
    const { ink, paper, outside, font } = this.colours;
    ctx.save();
    ctx.transform(scale, 0, 0, scale, x, y);
    ctx.font = `700 14px ${font}`;
    const width = Math.max(18, ctx.measureText(text).width + 8);
    ctx.beginPath();
    ctx.roundRect(17 - width / 2, -29, width, 18, 6);
    Object.assign(ctx, { fillStyle: lit ? ink : paper, strokeStyle: outside, lineWidth: 1 });
    ctx.fill();
    ctx.stroke();
    ctx.fillStyle = lit ? paper : ink;
    ctx.fillText(text, 17, -19);
    ctx.restore();
  }
}
