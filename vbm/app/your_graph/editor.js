// The drawing editor. It owns the drawing, and sends Python a copy after each edit.

import { button, element, setText } from "../../player/dom.js";
import { themed } from "../../player/looks.js";
import { begun, Edits, without } from "./drawing.js";
import { listenToKeys, listenToPointer } from "./gestures.js";
import { mounting } from "./mounting.js";
import { paint } from "./painting.js";
import { Renamer } from "./renamer.js";
import { Sheet } from "./sheet.js";

/** @import { Point } from "../../player/types" */
/** @import { Cause, Drawing, EditorData, Send, Target } from "./types" */

const REPEATABLE = { "data-repeats": "" }; // so that a quick second press counts: see player/taps.js

const edits = new Edits(); // outlives the page, so that undo works after a visit to another

export class Editor {
  /** @type {Target} */
  selected = {};
  /** @type {Target} */
  hovered = {};
  /** @type {Point | null} */
  pointer = null;
  /** @type {Drawing | null} The drawing while a vertex is held; letting go makes it one edit. */
  dragged = null;
  #frame = 0;
  #listening = new AbortController();

  /**
   * @param {HTMLElement} parent
   * @param {EditorData} data
   * @param {Send} send
   */
  constructor(parent, data, send) {
    const { words } = data;
    this.data = data;
    this.send = send;
    this.sheet = new Sheet(words.canvas);
    this.renamer = new Renamer(this, words.name);
    this.buttons = {
      undo: button(words.undo, () => this.#travel(() => edits.undo()), REPEATABLE),
      redo: button(words.redo, () => this.#travel(() => edits.redo()), REPEATABLE),
      rename: button(words.rename, () => this.rename(this.selected)),
      remove: button(words.remove, () => this.commit(without(this.drawing, this.selected))),
      fit: button(words.fit, () => this.#fit()),
      clear: button(words.clear, () => this.#replace(begun())),
      copy: button(words.copy, () => this.#replace(begun(this.data.current))),
    };
    this.hint = element("p", { role: "status" });
    this.root = element(
      "section",
      { class: "vbm-own vbm-easel vbm-editor" },
      element("header", {}, ...Object.values(this.buttons)),
      element("div", { class: "vbm-canvas" }, this.sheet.canvas, this.renamer.field),
      this.hint,
    );
    parent.append(Object.assign(this.root, { editor: this }));
    listenToPointer(this);
    listenToKeys(this, this.#listening.signal);
    this.observer = new ResizeObserver(() => this.#fit());
    this.observer.observe(this.sheet.canvas);
    if (this.drawing.vertices.length) this.#report("shown");
  }

  get drawing() {
    return edits.present;
  }

  /**
   * @param {EditorData} data
   * @param {boolean} upToDate
   */
  update(data, upToDate) {
    this.data = data;
    if (data.missing && upToDate) this.#takeUp(begun(data.missing));
    this.refresh();
  }

  /** Gives a function that puts the drawing and the selection back as they are now. */
  bookmark() {
    const [{ drawing, selected }, takeBack] = [this, edits.bookmark()];
    return () => {
      if (drawing !== this.drawing) {
        takeBack();
        this.#report("history");
      }
      this.hovered = {};
      this.select(selected);
    };
  }

  /** @param {Drawing} drawing */
  commit(drawing) {
    if (drawing !== this.drawing) {
      edits.add(drawing);
      this.#report("edit");
    }
    Object.assign(this, { dragged: null, hovered: {} });
    this.select({});
  }

  /** @param {Target} target */
  select(target) {
    this.selected = target;
    this.refresh();
  }

  /** @param {Target} target */
  rename({ vertex }) {
    if (vertex === undefined) return;
    this.renamer.open(vertex);
    this.select({});
  }

  refresh() {
    const { undo, redo, rename, remove, fit, clear, copy } = this.buttons;
    const { vertex, edge } = this.selected;
    undo.disabled = !edits.past.length;
    redo.disabled = !edits.future.length;
    rename.disabled = vertex === undefined;
    remove.disabled = vertex === undefined && edge === undefined;
    fit.disabled = clear.disabled = !this.drawing.vertices.length;
    copy.disabled = !this.data.current;
    setText(this.hint, this.data.words[this.#situation()]);
    this.repaint();
  }

  repaint() {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => {
      const pointing = (this.hovered.vertex ?? this.hovered.edge) !== undefined;
      this.sheet.canvas.style.cursor = pointing ? "pointer" : "crosshair";
      paint(this, themed(this.root, this.data.palette));
    });
  }

  destroy() {
    cancelAnimationFrame(this.#frame);
    this.#listening.abort();
    this.observer.disconnect();
    this.root.remove();
  }

  #situation() {
    if (this.renamer.active) return this.renamer.problem || "renaming";
    if (this.selected.vertex !== undefined) return "vertex";
    if (this.selected.edge !== undefined) return "edge";
    return this.drawing.vertices.length ? "idle" : "empty";
  }

  /** @param {() => void} step */
  #travel(step) {
    step();
    this.#report("history");
    this.commit(this.drawing);
    if (!this.sheet.shows(this.drawing)) this.#fit();
  }

  /** @param {Drawing} drawing */
  #replace(drawing) {
    this.commit(drawing);
    this.#fit();
  }

  /**
   * Shows a drawing that is already in use. Undo leads back to what was on the canvas, if anything.
   * @param {Drawing} drawing
   */
  #takeUp(drawing) {
    this.renamer.field.blur();
    if (this.drawing.vertices.length) edits.add(drawing);
    else edits.replace(drawing);
    this.#report("shown");
    this.#replace(drawing);
  }

  #fit() {
    this.sheet.fit(this.drawing);
    this.repaint();
  }

  /** @param {Cause} cause */
  #report(cause) {
    this.send(this.drawing.vertices.length ? this.drawing : null, this.drawing.draft, cause);
  }
}

export const mount = mounting(Editor);
