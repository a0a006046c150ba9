// Puts the parts together. It only displays: every number it shows came in the payload.

import { Controls } from "./controls.js";
import { element } from "./dom.js";
import { listenToKeys } from "./keys.js";
import { Lane } from "./lane.js";
import { themed } from "./looks.js";
import { recall, remember } from "./memory.js";
import { Predictor } from "./predictor.js";
import { Pseudocode } from "./pseudocode.js";
import { printAsPicture } from "./snapshot.js";
import { Timeline } from "./timeline.js";
import { Tools } from "./tools.js";
import { Words } from "./words.js";

/** @import { Action, Host, Opening, Payload } from "./types" */

export class Player {
  /** @type {Lane[]} */
  lanes = [];
  tabled = false;
  unfolded = false;
  allValues = false;
  /** @type {(number | undefined)[] | null} clicks that wait for the server's answer to the last */
  waiting = null;

  /**
   * @param {HTMLElement} parent
   * @param {any} vis
   * @param {Payload} payload
   * @param {Host} host
   * @param {Opening} [opening]
   */
  constructor(parent, vis, payload, host, opening) {
    this.vis = vis;
    this.payload = payload;
    this.host = host;
    this.words = new Words(payload);
    this.listening = new AbortController();
    this.timeline = new Timeline((previous) => this.#stepped(previous));
    this.code = new Pseudocode();
    this.predictor = new Predictor(this);
    this.controls = new Controls(this.timeline, () => this.predictor.toggle());
    this.tools = new Tools(this, this.listening.signal);
    this.controls.element.append(this.tools.element);
    this.root = element(
      "div",
      { class: "vbm-player", tabindex: -1 },
      this.code.element,
      this.controls.element,
    );
    Object.assign(this.root, { player: this }); // how tests and benchmarks see what is drawn
    this.root.translate = false; // names and formulas must stay as they are
    this.box = element("div", { class: "vbm-frame" }, this.root);
    parent.append(this.box);
    printAsPicture(this.box, () => this.lanes, this.listening.signal);
    listenToKeys(this.root, this.timeline, this.listening.signal);
    this.load(payload, opening);
  }

  /**
   * @param {Payload} payload
   * @param {Opening} [opening]
   */
  load(payload, opening = {}) {
    const clicks = (payload.network.digest === this.payload.network.digest && this.waiting) || [];
    const translated = payload.language !== this.payload.language;
    // On a phone the curve lies below the graph, which is where an opened iteration is to be seen.
    if (this.payload.chart && !payload.chart) this.root.scrollTop = 0;
    this.waiting = null;
    this.payload = payload;
    this.words = new Words(payload);
    this.root.lang = payload.language;
    for (const [role, colour] of Object.entries(payload.palette)) {
      this.root.style.setProperty(`--${role}`, colour);
    }
    const wanted = payload.rival_frames.length ? 2 : 1;
    for (const lane of this.lanes.splice(wanted)) lane.destroy();
    while (this.lanes.length < wanted) {
      this.lanes.push(new Lane(this));
      this.code.element.before(this.lanes[this.lanes.length - 1].element);
    }
    this.root.dataset.lanes = String(wanted);
    const resumed = translated ? this.predictor.seen : payload.thread && recall(this.#thread());
    this.timeline.load(
      payload.frames,
      opening.step ?? (Number.isInteger(resumed) ? resumed : payload.start),
      payload.pace,
    );
    this.controls.load(this.words);
    this.tools.load();
    this.predictor.load(opening.predict);
    this.restyle();
    this.#animate(true);
    this.#report();
    for (const vertex of clicks) this.pick(this.lanes[0], vertex);
  }

  /** Draws everything afresh, in the page's present colours. */
  restyle() {
    for (const lane of this.lanes) lane.load();
    this.#render();
  }

  destroy() {
    this.timeline.stop();
    this.listening.abort();
    for (const lane of this.lanes) lane.destroy();
    this.code.destroy();
    this.box.remove();
  }

  get frame() {
    return this.payload.frames[this.timeline.step];
  }

  get colours() {
    return themed(this.root, this.payload.palette);
  }

  /** Pauses, and shows the current step again. */
  refresh = () => {
    this.timeline.stop();
    this.#render();
    this.#report();
  };

  goTo = (/** @type {number} */ step) => this.timeline.goTo(step);

  send = (/** @type {Action} */ action) => {
    this.waiting = [];
    this.host.send?.(action);
  };

  /** @param {string} type */
  act(type) {
    const panel = this.payload.panels.at(this.frame.panel);
    this.send("index" in panel ? { type, index: panel.index } : { type });
  }

  /**
   * @param {Lane} lane
   * @param {number | undefined} vertex
   */
  pick(lane, vertex) {
    if (this.waiting) this.waiting.push(vertex);
    else lane.panel?.pick?.(vertex);
  }

  /** @param {number[]} vertices */
  hover(vertices) {
    if (vertices.join() === this.lanes[0].hovered.join()) return;
    for (const lane of this.lanes) lane.hover(vertices);
  }

  /** @param {boolean} shown */
  showTable(shown) {
    this.tabled = shown;
    for (const lane of this.lanes) lane.showTable(shown);
    this.#render();
  }

  /** @param {boolean} all */
  showValues(all) {
    this.allValues = all;
    this.#render();
  }

  /** On a low screen, the pseudocode and the panel take turns in one place. */
  toggleCode() {
    this.unfolded = !this.unfolded;
    this.#render();
  }

  /** @param {number} previous */
  #stepped(previous) {
    for (const lane of this.lanes) lane.reset();
    this.#animate(this.timeline.step > previous);
    this.#render();
    this.#report();
  }

  #report() {
    const step = this.predictor.seen;
    this.predictor.keep();
    if (this.payload.thread) remember(this.#thread(), step);
    const panel = this.payload.panels.at(this.frame.panel);
    this.host.moved?.({ step, predict: Boolean(this.timeline.quiz) }, panel);
  }

  /** @param {boolean} forwards */
  #animate(forwards) {
    const { stage, marks } = this.frame;
    this.lanes[0].graph?.fly(
      forwards && stage === "swap" ? [marks.leaving[0], marks.entering[0]] : null,
    );
  }

  #render() {
    const { frame, payload, root } = this;
    const { quiz, step } = this.timeline;
    const focused = root.contains(document.activeElement);
    root.dataset.panel = payload.panels.at(frame.panel).kind;
    root.classList.toggle("vbm-asking", Boolean(quiz?.question));
    const listing = payload.listings[frame.listing];
    root.classList.toggle("vbm-unfolded", this.unfolded && Boolean(listing));
    this.lanes[0].heading.offerCode(Boolean(listing), this.unfolded);
    this.lanes[0].show(frame, quiz);
    this.lanes[1]?.show(payload.rival_frames[step], null);
    this.controls.show(this.words);
    this.code.show(listing, frame.lines);
    quiz?.focus();
    if (focused && !root.contains(document.activeElement)) root.focus({ preventScroll: true });
  }

  #thread() {
    return `step ${this.payload.thread} ${this.payload.network.digest}`;
  }
}
