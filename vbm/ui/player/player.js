// Puts the parts together. It only displays: every number it shows came in the payload.

import { BoardPanel } from "./board.js";
import { Controls } from "./controls.js";
import { CurvePanel } from "./curve.js";
import { element, setText } from "./dom.js";
import { GraphView } from "./graph.js";
import { Heading } from "./heading.js";
import { listenToKeys } from "./keys.js";
import { legend } from "./legend.js";
import { themed } from "./looks.js";
import { recall, remember } from "./memory.js";
import { Pseudocode } from "./pseudocode.js";
import { RoundPanel } from "./round.js";
import { SurveyPanel } from "./survey.js";
import { Timeline } from "./timeline.js";
import { Words } from "./words.js";

/** @import { Action, PanelView, Payload, Picture } from "./types" */

const PANELS = { round: RoundPanel, survey: SurveyPanel, curve: CurvePanel, board: BoardPanel };

export class Player {
  /** @type {GraphView | null} */
  graph = null;
  /** @type {Map<string, PanelView<any>>} */
  panels = new Map();
  /** @type {PanelView<any> | null} */
  panel = null;
  /** @type {Picture | null} */
  picture = null;
  /** @type {number[]} */
  hovered = [];
  /** @type {(number | undefined)[] | null} clicks that wait for the server's answer to the last */
  waiting = null;
  /** @type {(action: Action) => void} */
  send = () => {};

  /**
   * @param {HTMLElement} parent
   * @param {any} vis
   * @param {Payload} payload
   */
  constructor(parent, vis, payload) {
    this.vis = vis;
    this.payload = payload;
    this.words = new Words(payload);
    this.timeline = new Timeline((previous) => this.#stepped(previous));
    this.heading = new Heading(() => this.graph?.camera.fit());
    this.legend = element("ul", { class: "vbm-legend" });
    this.code = new Pseudocode();
    this.side = element("section", { class: "vbm-panel" });
    this.narration = element("p", { class: "vbm-narration", role: "status" });
    this.controls = new Controls(this.timeline);
    this.root = element(
      "div",
      { class: "vbm-player", tabindex: -1 },
      element("section", { class: "vbm-stage" }, this.heading.element, this.legend),
      ...[this.code.element, this.side, this.narration, this.controls.element],
    );
    Object.assign(this.root, { player: this }); // how tests and benchmarks see what is drawn
    parent.append(this.root);
    this.side.onpointerover = ({ target }) => {
      const item = /** @type {Element} */ (target).closest("[data-vertices]");
      this.#hover(item ? verticesOf(item) : []);
    };
    this.side.onpointerleave = () => this.#hover([]);
    this.listening = new AbortController();
    listenToKeys(this.root, this.timeline, this.listening.signal);
    this.load(payload);
  }

  /** @param {Payload} payload */
  load(payload) {
    this.payload = payload;
    this.words = new Words(payload);
    this.hovered = [];
    this.root.lang = payload.language;
    for (const [role, colour] of Object.entries(payload.palette)) {
      this.root.style.setProperty(`--${role}`, colour);
    }
    if (this.graph?.network.digest !== payload.network.digest) {
      this.waiting = null;
      this.graph?.destroy();
      this.graph = new GraphView(this.vis, payload.network, this.#colours(), {
        pick: (vertex) => this.#pick(vertex),
        hover: (vertices) => this.#hover(vertices),
      });
      this.legend.before(this.graph.element);
    }
    const resumed = payload.thread ? recall(this.#thread()) : null;
    this.timeline.load(payload.frames, resumed ?? payload.start, payload.pace);
    this.controls.load(this.words);
    this.heading.load(payload, this.words, (type) => this.#act(type));
    this.#animate(true);
    this.restyle();
    const clicks = this.waiting ?? [];
    this.waiting = null;
    for (const vertex of clicks) this.#pick(vertex);
  }

  /** Draws everything afresh, in the page's present colours. */
  restyle() {
    this.graph?.recolour(this.#colours());
    this.#dropPanels();
    this.#render();
  }

  destroy() {
    this.timeline.stop();
    this.listening.abort();
    this.#dropPanels();
    this.graph?.destroy();
    this.root.remove();
  }

  get frame() {
    return this.payload.frames[this.timeline.step];
  }

  /** @param {number} previous */
  #stepped(previous) {
    const { step } = this.timeline;
    if (this.payload.thread) remember(this.#thread(), step);
    this.panel?.reset?.();
    this.#animate(step > previous);
    this.#render();
  }

  /** @param {boolean} forwards */
  #animate(forwards) {
    const { stage, marks } = this.frame;
    this.graph?.fly(forwards && stage === "swap" ? [marks.leaving[0], marks.entering[0]] : null);
  }

  #render() {
    const { frame, payload, words } = this;
    const numbers = payload.panels[frame.panel];
    const panel = this.#panelFor(numbers.kind);
    const { legend: roles, narration = frame.narration, ...view } = panel.show(numbers, frame);
    if (panel !== this.panel) {
      this.panel = panel;
      this.root.dataset.panel = numbers.kind;
      this.side.replaceChildren(panel.element);
      this.legend.replaceChildren(...legend(roles, this.#colours(), words));
    }
    this.picture = { state: payload.states[frame.state], marks: frame.marks, ...view };
    const { size, cost } = this.picture.state;
    this.heading.show(frame.caption, { size, cost, half: payload.half }, words);
    this.graph?.element.setAttribute("aria-label", words.say("graph", { size, cost }));
    setText(this.narration, narration);
    this.controls.show(words);
    this.code.show(payload.listings[frame.listing], frame.lines);
    this.#paint();
  }

  /** @param {keyof typeof PANELS} kind */
  #panelFor(kind) {
    const panel =
      this.panels.get(kind) ??
      new PANELS[kind]({
        payload: this.payload,
        words: this.words,
        goTo: (step) => this.timeline.goTo(step),
        send: (action) => {
          this.waiting = [];
          this.send(action);
        },
        refresh: () => {
          this.timeline.stop();
          this.#render();
        },
      });
    this.panels.set(kind, panel);
    return /** @type {PanelView<any>} */ (panel);
  }

  #dropPanels() {
    for (const panel of this.panels.values()) panel.destroy?.();
    this.panels.clear();
    this.panel = null;
  }

  /** @param {number | undefined} vertex */
  #pick(vertex) {
    if (this.waiting) this.waiting.push(vertex);
    else this.panel?.pick?.(vertex);
  }

  /** @param {number[]} vertices */
  #hover(vertices) {
    if (vertices.join() === this.hovered.join()) return;
    this.hovered = vertices;
    this.#paint();
  }

  #paint() {
    const { picture, hovered } = this;
    if (picture) this.graph?.paint({ ...picture, marks: { ...picture.marks, hovered } });
    for (const item of this.side.querySelectorAll("[data-vertices]")) {
      const own = verticesOf(item);
      const within = own.every((v) => hovered.includes(v));
      item.classList.toggle(
        "vbm-hovered",
        within || (hovered.length === 1 && own.includes(hovered[0])),
      );
    }
  }

  /** @param {string} type */
  #act(type) {
    const panel = this.payload.panels[this.frame.panel];
    this.send("index" in panel ? { type, index: panel.index } : { type });
  }

  #colours() {
    return themed(this.root, this.payload.palette);
  }

  #thread() {
    return `step ${this.payload.thread} ${this.payload.network.digest}`;
  }
}

/** @param {Element} item */
function verticesOf(item) {
  return (item.getAttribute("data-vertices") ?? "").split(",").map(Number);
}
