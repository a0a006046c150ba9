// A small graph in SVG, painted as the player paints it. Its vertices can be buttons.

import { element, svgElement } from "../../player/dom.js";
import { legend, rolesIn } from "../../player/legend.js";
import { SIDES } from "../../player/looks.js";
import { Painter } from "../../player/painter.js";
import { SvgPen } from "../../player/pens.js";

/** @import { Network } from "../../player/types" */
/** @import { Clicking } from "./clicks.js" */
/** @import { Context, Drawing } from "./types" */

const MARGIN = 36;
const TOP_MARGIN = 44; // badges stand above their vertices
const REACH = 30; // of a click, from a vertex's centre
const LARGEST_SCALE = 0.14; // em for each of the graph's units
const BADGE_ZOOM = 1.4; // makes badges a little smaller than the player's largest

/**
 * @param {Drawing} panel
 * @param {Context} context
 * @param {Clicking} [clicks]
 */
export function drawing(panel, context, clicks) {
  const places = panel.graph.places.map(([x, y]) => ({ x, y }));
  const width = Math.max(...places.map(({ x }) => x)) + 2 * MARGIN;
  const height = Math.max(...places.map(({ y }) => y)) + MARGIN + TOP_MARGIN;
  const attributes = {
    viewBox: `${-MARGIN} ${-TOP_MARGIN} ${width} ${height}`,
    role: "group",
    style: `max-width: ${width * LARGEST_SCALE}em; max-height: ${height * LARGEST_SCALE}em`,
  };
  const vertices = places.map(({ x, y }, v) => {
    const label = described(panel, v, context);
    const spot = svgElement("circle", { cx: x, cy: y, r: REACH, role: "img", "aria-label": label });
    spot.classList.add("vbm-spot");
    if (clicks?.question.clickable.includes(v)) makeButton(spot, v, clicks);
    return spot;
  });
  const svg = svgElement("svg", attributes, painted(panel, places, context, clicks), ...vertices);
  return element("div", { class: "vbm-drawing" }, svg);
}

/**
 * @param {Drawing} panel
 * @param {import("../../player/types").Point[]} places
 * @param {Context} context
 * @param {Clicking} [clicks]
 */
function painted({ graph, sides, marks, badges, edges }, places, { colours }, clicks) {
  const nodes = graph.names.map((label) => ({ label }));
  const network = /** @type {Network} */ ({ nodes, spacing: places[1].x - places[0].x });
  const painter = new Painter(network, colours, places);
  painter.zoom = BADGE_ZOOM;
  const picture = {
    state: { sides, size: 0, cost: 0 },
    marks: { ...marks, ...clicks?.marks },
    badges: new Map(Object.entries(badges).map(([v, text]) => [Number(v), text])),
    links: edges.map(([from, to]) => ({ from, to, role: "boundary" })),
  };
  const lines = graph.neighbours.flatMap((near, from) =>
    near.filter((to) => from < to).map((to) => ({ from, to })),
  );
  const pen = new SvgPen();
  painter.halos(pen, picture);
  painter.edges(pen, lines, colours.outside, 2);
  painter.foreground(pen, picture);
  pen.element.setAttribute("aria-hidden", "true");
  return pen.element;
}

/**
 * @param {Drawing} panel
 * @param {number} v
 * @param {Context} context
 */
function described({ graph, sides, marks, badges }, v, { tell }) {
  const roles = [SIDES[sides[v]], ...Object.keys(marks).filter((role) => marks[role].includes(v))];
  return tell("vertex", {
    name: graph.names[v],
    side: [...roles.map((role) => tell(`roles.${role}`)), badges[v]].filter(Boolean).join(", "),
    neighbours: graph.neighbours[v].map((w) => graph.names[w]).join(", "),
  });
}

/**
 * @param {SVGElement} spot
 * @param {number} v
 * @param {Clicking} clicks
 */
function makeButton(spot, v, clicks) {
  spot.setAttribute("role", "button");
  spot.setAttribute("tabindex", "0");
  spot.setAttribute("aria-pressed", String(clicks.selected.includes(v)));
  spot.dataset.vertex = String(v);
  spot.onclick = () => clicks.click(v);
  spot.onkeydown = (event) => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    clicks.click(v);
  };
}

/**
 * Only the roles that these drawings show.
 * @param {Drawing[]} drawings
 * @param {Context} context
 */
export function legendOf(drawings, { colours, tell }) {
  const state = { sides: drawings.map(({ sides }) => sides).join(""), size: 0, cost: 0 };
  const marks = Object.assign({}, ...drawings.map((each) => each.marks));
  return legend(rolesIn({ state, marks }), colours, { say: tell });
}
