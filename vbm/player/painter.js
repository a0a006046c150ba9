// Paints a picture in the graph's own coordinates, with whichever pen it is given.

import { BADGE, HALOS, looks, RADIUS, rounded, SIDES } from "./looks.js";
import { LONGEST_NAME_INSIDE, writeBeside, writeInside } from "./names.js";

/** @import { Network, Palette, Pen, Picture, Point } from "./types" */

const SMALLEST_RADIUS = 3.5; // pixels on screen
/** @type {Record<string, number>} What the narration is about must be easy to find. */
const SMALLEST_BY_ROLE = {
  asked: 8,
  chosen: 8,
  counted_once: 8,
  best: 8,
  entering: 7,
  leaving: 7,
  hovered: 7,
  tabu: 7,
  rcl: 4.5,
  differing: 4.5,
};
const SMALLEST_WITH_TEXT = 6.5;
const LARGE_BADGE = 20; // pixels of type
const LIT_ROLES = ["rcl", "entering", "leaving", "hovered"];
const ORIGIN = { x: 0, y: 0 };

export class Painter {
  /**
   * @param {Network} network
   * @param {Palette} colours
   * @param {Point[]} places
   */
  constructor(network, colours, places) {
    this.network = network;
    this.colours = colours;
    this.places = places;
    this.shapes = looks(colours);
    this.zoom = 1;
    this.badgeScale = 1;
    this.view = { ...ORIGIN, across: Infinity, down: Infinity };
    this.namesInside = network.nodes.every(({ label }) => label.length <= LONGEST_NAME_INSIDE);
  }

  /**
   * @param {{ position: Point, scale: number }} camera
   * @param {number} width pixels
   * @param {number} height
   */
  lookThrough({ position, scale }, width, height) {
    this.zoom = scale;
    this.view = { ...position, across: width / scale / 2, down: height / scale / 2 };
  }

  /** Far out, vertices stop shrinking so that they can still be told apart. */
  get swell() {
    return Math.max(1, SMALLEST_RADIUS / (RADIUS * this.zoom));
  }

  get far() {
    return RADIUS * this.zoom < SMALLEST_WITH_TEXT;
  }

  /**
   * @param {Pen} pen
   * @param {Picture} picture
   */
  halos(pen, { marks }) {
    for (const role of HALOS) {
      for (const v of marks[role] ?? []) this.role(pen, role, this.places[v]);
    }
  }

  /**
   * What no step changes. Far out, every vertex lies here as if outside B, and B covers its own.
   * @param {Pen} pen
   */
  background(pen) {
    if (this.far) for (const place of this.places) this.role(pen, "outside", place);
  }

  /**
   * @param {Pen} pen
   * @param {Picture} picture
   */
  foreground(pen, picture) {
    const { marks, links = [], cutEdges } = picture;
    const { sides } = picture.state;
    const { colours, places, swell, far } = this;
    if (cutEdges) {
      const crosses = (/** @type {Network["edges"][0]} */ { from, to }) =>
        (sides[from] === "o") !== (sides[to] === "o");
      this.edges(pen, this.network.edges.filter(crosses), colours.boundary, 3.5 * swell);
    }
    for (const link of links) this.edges(pen, [link], colours[link.role], 6 * swell);
    for (const [v, place] of places.entries()) {
      if (far && sides[v] === "o") continue;
      this.role(pen, sides[v] === "b" && far ? "boundary_far" : SIDES[sides[v]], place);
    }
    for (const [role, vertices] of Object.entries(marks)) {
      if (!HALOS.includes(role)) for (const v of vertices) this.role(pen, role, places[v]);
    }
    this.#write(pen, picture);
  }

  /**
   * @param {Pen} pen
   * @param {string} role
   * @param {Point} place
   */
  role(pen, role, place) {
    const smallest = SMALLEST_BY_ROLE[role] ?? SMALLEST_RADIUS;
    pen.shapes(this.shapes[role], place, Math.max(1, smallest / (RADIUS * this.zoom)));
  }

  /**
   * @param {Pen} pen
   * @param {Network["edges"]} edges
   * @param {string} stroke
   * @param {number} width
   */
  edges(pen, edges, stroke, width) {
    // One path an edge: a single path of many crossing lines is far slower to fill.
    const lines = edges.map(({ from, to }) => {
      const [a, b] = [this.places[from], this.places[to]];
      return { d: `M${a.x} ${a.y}L${b.x} ${b.y}`, stroke, width };
    });
    pen.shapes(lines, ORIGIN);
  }

  /**
   * Names and values. Under the pointer, a vertex shows whatever it had no room for.
   * @param {Pen} pen
   * @param {Picture} picture
   */
  #write(pen, picture) {
    const { marks, badges = new Map() } = picture;
    const { places, far, zoom } = this;
    let named = new Set();
    if (!far) {
      this.badgeScale = this.#badgeScale(pen, badges);
      named = (this.namesInside ? writeInside : writeBeside)(this, pen, picture);
      const lit = new Set(LIT_ROLES.flatMap((role) => marks[role] ?? []));
      for (const [v, text] of badges) {
        this.#pill(pen, text, this.badgeBox(v), this.badgeScale, lit.has(v));
      }
    }
    for (const v of (marks.hovered ?? []).filter((v) => !named.has(v))) {
      // The left-to-right mark keeps a right-to-left name from drawing the number into itself.
      const text = [this.network.nodes[v].label, badges.get(v)].filter(Boolean).join("\u200e · ");
      const centre = { x: places[v].x + BADGE.x / zoom, y: places[v].y + BADGE.y / zoom };
      this.#pill(pen, text, centre, LARGE_BADGE / BADGE.type / zoom, true);
    }
  }

  /**
   * Badges grow to be read from the back of a room, as far as the gaps between vertices allow.
   * @param {Pen} pen
   * @param {Map<number, string>} badges
   */
  #badgeScale(pen, badges) {
    const reaches = [...new Set(badges.values())].map((text) => pillReach(pen, text));
    const room = this.network.spacing / Math.max(3.6 * BADGE.down, 2.3 * Math.max(0, ...reaches));
    return Math.max(1, Math.min(room, LARGE_BADGE / (BADGE.type * this.zoom)));
  }

  /**
   * A badge grows upwards, away from its vertex.
   * @param {number} v
   */
  badgeBox(v) {
    const { places, badgeScale } = this;
    const down = BADGE.down * badgeScale;
    const [x, y] = [places[v].x + BADGE.x, places[v].y + BADGE.y + BADGE.down - down];
    return { x, y, across: RADIUS * badgeScale, down };
  }

  /**
   * @param {Pen} pen
   * @param {string} text
   * @param {Point} centre
   * @param {number} scale
   * @param {boolean} lit
   */
  #pill(pen, text, centre, scale, lit) {
    const { ink, paper, outside } = this.colours;
    const reach = pillReach(pen, text);
    const edge = this.view.x + this.view.across;
    // One that would stick out of the canvas moves in.
    const x = centre.x < edge ? Math.min(centre.x, edge - reach * scale) : centre.x;
    const [y, d] = [centre.y, rounded(reach, BADGE.down)];
    pen.shapes([{ d, fill: lit ? ink : paper, stroke: outside }], { x, y }, scale);
    pen.text(text, { x, y: y + scale }, { size: BADGE.type * scale, colour: lit ? paper : ink });
  }
}

/**
 * Half a badge's width.
 * @param {Pen} pen
 * @param {string} text
 */
function pillReach(pen, text) {
  return Math.max(BADGE.down, pen.measure(text, BADGE.type) / 2 + 4);
}
