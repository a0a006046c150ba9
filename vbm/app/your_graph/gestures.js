// Turns the mouse, a finger and the keys into the editor's edits.

import { withChange, withEdge, withVertex } from "./drawing.js";

/** @import { Point } from "../../player/types" */
/** @import { Editor } from "./editor.js" */

const CLICK_SLACK = 6; // pixels that an unsteady hand may move
const ZOOM_A_PIXEL = 1.0015;

/** @type {(event: MouseEvent) => Point} */
const pixelOf = ({ offsetX, offsetY }) => ({ x: offsetX, y: offsetY });
/** @type {(place: Point) => Point} */
const rounded = ({ x, y }) => ({ x: Math.round(x), y: Math.round(y) });

/** @param {Editor} editor */
export function listenToPointer(editor) {
  const { sheet } = editor;
  const { canvas } = sheet;
  /** @type {{ pixel: Point, place: Point, vertex?: number, dragging: boolean } | null} */
  let press = null;
  /** @type {{ vertex?: number, rewind(): void }[]} The last two clicks, to take back a double one. */
  let clicks = [];

  canvas.onpointerdown = (event) => {
    if (event.button !== 0 || !event.isPrimary) return;
    canvas.setPointerCapture(event.pointerId);
    const renaming = editor.renamer.active;
    editor.renamer.field.blur();
    const place = sheet.toPlace(pixelOf(event));
    const { vertex } = sheet.targetAt(editor.drawing, place);
    clicks = [...clicks.slice(-1), { vertex, rewind: editor.bookmark() }];
    if (renaming) return; // this press only ends the renaming
    press = { pixel: pixelOf(event), place, vertex, dragging: false };
  };
  canvas.onpointermove = (event) => {
    if (!event.isPrimary) return;
    const pixel = pixelOf(event);
    const place = sheet.toPlace(pixel);
    if (press) {
      press.dragging ||= Math.hypot(pixel.x - press.pixel.x, pixel.y - press.pixel.y) > CLICK_SLACK;
      if (!press.dragging) return;
      if (press.vertex === undefined) sheet.pan(press.place, pixel);
      else {
        const { x, y } = editor.drawing.vertices[press.vertex];
        const moved = { x: x + place.x - press.place.x, y: y + place.y - press.place.y };
        editor.dragged = withChange(editor.drawing, press.vertex, rounded(moved));
      }
    } else editor.hovered = sheet.targetAt(editor.drawing, place);
    editor.pointer = press ? null : place;
    editor.repaint();
  };
  canvas.onpointerup = ({ isPrimary }) => {
    if (!isPrimary) return;
    if (editor.dragged) editor.commit(editor.dragged);
    else if (press && !press.dragging) click(editor, press.place);
    press = null;
  };
  canvas.onpointercancel = canvas.onpointerleave = () => {
    press = null;
    Object.assign(editor, { dragged: null, pointer: null, hovered: {} });
    editor.repaint();
  };
  // On a vertex, a double click only renames. Elsewhere it counts as one click.
  canvas.ondblclick = () => {
    const [first, second] = clicks;
    if (!second) return;
    (first.vertex === undefined ? second : first).rewind();
    editor.rename(first);
  };
  canvas.onwheel = (event) => {
    event.preventDefault();
    sheet.magnify(ZOOM_A_PIXEL ** -event.deltaY, pixelOf(event));
    editor.repaint();
  };
}

/**
 * @param {Editor} editor
 * @param {Point} place
 */
function click(editor, place) {
  const { drawing } = editor;
  const target = editor.sheet.targetAt(drawing, place);
  const from = editor.selected.vertex;
  if (from !== undefined && target.vertex !== undefined) {
    editor.commit(withEdge(drawing, from, target.vertex));
  } else if (target.vertex !== undefined || target.edge !== undefined) editor.select(target);
  else if (editor.selected.edge !== undefined) editor.select({});
  else {
    const grown = withVertex(drawing, rounded(place));
    editor.commit(from === undefined ? grown : withEdge(grown, from, drawing.vertices.length));
  }
}

/**
 * @param {Editor} editor
 * @param {AbortSignal} signal
 */
export function listenToKeys(editor, signal) {
  const { undo, redo, remove, rename } = editor.buttons;
  /** @param {KeyboardEvent} event */
  const onKey = (event) => {
    if (editor.dragged || /** @type {Element} */ (event.target).closest("input, textarea")) return;
    if (event.key === "Escape") editor.select({});
    /** @type {Partial<Record<string, HTMLButtonElement>>} */
    const shortcuts =
      event.ctrlKey || event.metaKey
        ? { z: event.shiftKey ? redo : undo, y: redo }
        : { delete: remove, backspace: remove, f2: rename };
    const pressed = shortcuts[event.key.toLowerCase()];
    if (!pressed) return;
    event.preventDefault();
    pressed.click();
  };
  document.addEventListener("keydown", onKey, { signal, capture: true });
}
