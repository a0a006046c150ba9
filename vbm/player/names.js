// Vertices' names: inside their shapes if all are short, or else beside them, as on a map.

import { RADIUS } from "./looks.js";

/** @import { Painter } from "./painter.js" */
/** @import { Pen, Picture, Point } from "./types" */

export const LONGEST_NAME_INSIDE = 4;
const SIZES_INSIDE = [16, 16, 16, 13, 10.5]; // by the name's length
const NARROW_NAME = /^(.|\d\d)$/; // it leaves room in its shape, so it can grow on a small screen
const LARGEST_INSIDE = 20;
const [LONGEST_NAME, ENDING] = [18, 7];
const RINGED_RADIUS = 26;
const MOST_SUBJECTS = 6;
const SIDES = [
  [0, 1],
  [0, -1],
  [-1, 0],
  [1, 0],
]; // where a name may go, best first
const [SMALLEST_TYPE, USUAL_TYPE, LARGEST_TYPE] = [12, 15, 20]; // pixels on screen

/**
 * @param {Painter} painter
 * @param {Pen} pen
 * @param {Picture} picture
 */
export function writeInside({ network, places, colours, zoom }, pen, { state }) {
  const grown = Math.min(LARGEST_INSIDE, Math.floor(SMALLEST_TYPE / zoom));
  for (const [v, { label }] of network.nodes.entries()) {
    const colour = { i: "#fff", b: "#000" }[state.sides[v]] ?? colours.ink;
    const place = { x: places[v].x, y: places[v].y + 1 };
    const size = Math.max(SIZES_INSIDE[label.length], NARROW_NAME.test(label) ? grown : 0);
    pen.text(label, place, { size, colour });
  }
  return new Set(places.keys());
}

/**
 * A name that would cover a vertex or another name, or run off the canvas, waits for a closer
 * zoom, unless its vertex is one of a few that are marked.
 * @param {Painter} painter
 * @param {Pen} pen
 * @param {Picture} picture
 * @returns {Set<number>} the vertices whose whole names are written
 */
export function writeBeside(painter, pen, { marks, badges }) {
  const { network, places, colours, zoom, view } = painter;
  const size = Math.max(SMALLEST_TYPE, Math.min(LARGEST_TYPE, USUAL_TYPE * zoom)) / zoom;
  const { hovered: _, candidate = [], rcl = [], ...singled } = marks;
  const subjects = Object.values(singled).flat();
  const ringed = new Set([...subjects, ...rcl]);
  const order = [...subjects, ...rcl, ...candidate, ...places.keys()];
  const taken = places.map(({ x, y }) => ({ x, y, across: RADIUS, down: RADIUS }));
  for (const v of badges?.keys() ?? []) taken.push(painter.badgeBox(v));
  const named = new Set();
  for (const v of new Set(order)) {
    const { label } = network.nodes[v];
    const text = shortened(label);
    const [across, down] = [pen.measure(text, size) / 2 + 0.15 * size, 0.5 * size];
    const gap = (ringed.has(v) ? RINGED_RADIUS : RADIUS) + 0.2 * size;
    const spots = SIDES.map(([right, below]) => ({
      x: places[v].x + right * (gap + across),
      y: places[v].y + below * (gap + down),
    })).filter((spot) => within(view, spot, across, down) || !within(view, places[v], 0, 0));
    const insists = subjects.length <= MOST_SUBJECTS && subjects.includes(v);
    const spot =
      spots.find(({ x, y }) =>
        taken.every(
          (box) =>
            Math.abs(box.y - y) >= box.down + down || Math.abs(box.x - x) >= box.across + across,
        ),
      ) ?? (insists ? spots[0] : null);
    if (!spot) continue;
    taken.push({ ...spot, across, down });
    if (text === label) named.add(v);
    pen.text(text, spot, { size, colour: colours.ink, halo: colours.paper });
  }
  return named;
}

/**
 * @param {Painter["view"]} view
 * @param {Point} centre
 * @param {number} across
 * @param {number} down
 */
function within(view, { x, y }, across, down) {
  return Math.abs(x - view.x) + across <= view.across && Math.abs(y - view.y) + down <= view.down;
}

/** @param {string} name */
function shortened(name) {
  const letters = [...name];
  if (letters.length <= LONGEST_NAME) return name;
  // Long names often begin alike.
  return [...letters.slice(0, LONGEST_NAME - ENDING - 1), "…", ...letters.slice(-ENDING)].join("");
}
