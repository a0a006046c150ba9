// Which vertex the mouse or a finger means. Dragging and zooming are left to vis-network.

import { RADIUS } from "./looks.js";
import { DOUBLE_TAP_MS, onTap } from "./taps.js";

/** @import { GraphView } from "./graph.js" */

const FINGER_REACH = 22; // pixels

/**
 * @param {GraphView} graph
 * @param {{ pick(vertex: number | undefined): void, hover(vertices: number[]): void }} on
 */
export function listenToPointer(graph, on) {
  const { element } = graph;
  let scrolling = false;
  /** @type {{ vertex?: number, time: number }} */
  let last = { time: -Infinity };
  let mouseClicks = 0;
  element.onmousedown = ({ detail }) => {
    mouseClicks = detail;
  };
  // vis-network's own click event misses a press that is slow or not quite still.
  onTap(element, (up) => {
    const vertex = vertexAt(graph, up);
    // The second half of a double tap would take the pick back. Only a mouse counts its clicks.
    const soon =
      up.pointerType === "mouse" ? mouseClicks > 1 : up.timeStamp - last.time < DOUBLE_TAP_MS;
    if (soon && vertex === last.vertex) return;
    last = { vertex, time: up.timeStamp };
    on.pick(vertex);
  });
  element.onpointerdown = (down) => {
    // Where the page scrolls, one finger is for that, until two have zoomed in.
    scrolling =
      down.pointerType === "touch" &&
      down.isPrimary &&
      getComputedStyle(/** @type {Element} */ (down.target)).touchAction === "pan-y";
  };
  element.onpointermove = (move) => {
    if (scrolling && move.pointerType === "touch") return move.stopPropagation();
    const v = vertexAt(graph, move);
    element.style.cursor = v === undefined ? "" : "pointer";
    on.hover(v === undefined ? [] : [v]);
  };
  // A scroll cancels the touch at (0, 0), which vis-network would take for the start of a drag.
  element.onpointercancel = () => graph.vis.canvas.hammer.stop(true);
  element.onpointerleave = () => on.hover([]);
}

/**
 * @param {GraphView} graph
 * @param {PointerEvent} event
 */
function vertexAt({ vis, painter }, { offsetX, offsetY, pointerType }) {
  const { x, y } = vis.DOMtoCanvas({ x: offsetX, y: offsetY });
  let nearest;
  let reach = 1.3 * RADIUS * painter.swell;
  if (pointerType === "touch") reach = Math.max(reach, FINGER_REACH / painter.zoom);
  for (const [v, place] of painter.places.entries()) {
    const distance = Math.hypot(place.x - x, place.y - y);
    if (distance < reach) [nearest, reach] = [v, distance];
  }
  return nearest;
}
