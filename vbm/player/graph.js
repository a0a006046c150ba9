// The graph on its canvas. vis-network draws the edges and handles zooming and dragging.

import { Backdrop } from "./backdrop.js";
import { Camera } from "./camera.js";
import { element } from "./dom.js";
import { RADIUS } from "./looks.js";
import { recall, remember } from "./memory.js";
import { Painter } from "./painter.js";
import { CanvasPen, StampingPen } from "./pens.js";
import { listenToPointer } from "./pointer.js";

/** @import { Network, Palette, Pen, Picture, Point } from "./types" */

const FLIGHT_MS = 550;

export class GraphView {
  /**
   * @param {any} vis
   * @param {Network} network
   * @param {Palette} colours
   * @param {{
   *   pick(vertex: number | undefined): void,
   *   hover(vertices: number[]): void,
   *   moved(graph: GraphView): void,
   * }} on
   */
  constructor(vis, network, colours, on) {
    this.network = network;
    this.element = element("div", { class: "vbm-canvas", role: "img" });
    /** @type {Picture | null} */
    this.picture = null;
    /** @type {{ from: number, to: number, began: number } | null} */
    this.flight = null;
    /** @type {[number, number]} kept, since asking the element would lay out the page */
    this.size = [0, 0];
    this.backdrop = new Backdrop();
    /** @type {CanvasPen | null} none until vis-network has drawn the edges for this painter */
    this.pen = null;

    /** @type {Partial<Record<number, Point>>} */
    const dragged = recall(`places ${network.digest}`) ?? {};
    const nodes = network.nodes.map(({ id, x, y }) => ({ id, x, y, ...dragged[id] }));
    this.painter = new Painter(network, colours, nodes);
    // The painter draws vertices in layers, so vis-network keeps only their hit boxes.
    const hitBox = { drawNode() {}, nodeDimensions: { width: 2 * RADIUS, height: 2 * RADIUS } };
    this.vis = new vis.Network(
      this.element,
      { nodes, edges: network.edges },
      { ...network.options, nodes: { ...network.options.nodes, ctxRenderer: () => hitBox } },
    );
    this.vis.on("afterDrawing", (/** @type {CanvasRenderingContext2D} */ ctx) => {
      const camera = { position: this.vis.getViewPosition(), scale: this.vis.getScale() };
      this.painter.lookThrough(camera, ...this.size);
      this.painter.places = network.nodes.map(({ id }) => this.vis.getPosition(id));
      const { far, colours, shapes } = this.painter;
      const pen = far
        ? new StampingPen(ctx, colours.font, Object.values(shapes))
        : new CanvasPen(ctx, colours.font);
      ctx.imageSmoothingEnabled = false; // every image here is copied pixel for pixel
      this.painter.background(pen);
      this.backdrop.keep(ctx);
      this.pen = pen;
      this.#repaint();
    });
    this.camera = new Camera(this.vis, this.element, network, () => this.painter);
    this.vis.on("dragEnd", (/** @type {{ nodes: number[] }} */ { nodes: moved }) => {
      const key = `places ${network.digest}`;
      for (const v of moved) remember(key, { ...recall(key), [v]: this.vis.getPosition(v) });
      on.moved(this);
    });
    this.vis.on("zoom", () => on.moved(this));
    listenToPointer(this, on);
    this.observer = new ResizeObserver(() => this.#resize());
    this.observer.observe(this.element);
  }

  /** @param {Picture} picture */
  paint(picture) {
    this.picture = picture;
    this.#repaint();
  }

  /** @param {Palette} colours */
  recolour(colours) {
    this.painter = new Painter(this.network, colours, this.painter.places);
    this.pen = null;
  }

  /** @param {GraphView} leader another view of the same graph, which the user has just moved */
  follow(leader) {
    for (const [v, { x, y }] of leader.painter.places.entries()) this.vis.moveNode(v, x, y);
    this.painter.places = leader.painter.places;
    this.camera.steered = leader.camera.steered;
    this.camera.aim();
  }

  /**
   * Carries B's square from the vertex that leaves to the one that joins.
   * @param {[number, number] | null} ends null stops a flight
   */
  fly(ends) {
    const still = !ends || matchMedia("(prefers-reduced-motion: reduce)").matches;
    const flight = still ? null : { from: ends[0], to: ends[1], began: performance.now() };
    this.flight = flight;
    const advance = () => {
      if (!flight || this.flight !== flight) return;
      if (performance.now() - flight.began > FLIGHT_MS) this.flight = null;
      this.#repaint();
      requestAnimationFrame(advance);
    };
    requestAnimationFrame(advance);
  }

  destroy() {
    this.flight = null;
    this.observer.disconnect();
    this.vis.destroy();
    this.element.remove();
  }

  #resize() {
    const { clientWidth: width, clientHeight: height } = this.element;
    if (!width || !height) return;
    this.size = [width, height];
    this.vis.setSize(`${width}px`, `${height}px`);
    this.camera.aim();
    this.vis.redraw();
  }

  #repaint() {
    const { pen, picture, painter, backdrop } = this;
    if (!pen) return this.vis.redraw();
    if (!picture) return;
    const inFront = () => {
      painter.foreground(pen, picture);
      this.#paintFlight(pen);
    };
    backdrop.paint(pen.ctx, () => painter.halos(pen, picture), inFront);
  }

  /** @param {Pen} pen */
  #paintFlight(pen) {
    if (!this.flight) return;
    const [from, to] = [this.flight.from, this.flight.to].map((v) => this.painter.places[v]);
    const time = Math.min(1, (performance.now() - this.flight.began) / FLIGHT_MS);
    const way = (1 - Math.cos(Math.PI * time)) / 2;
    const lift = 3 * RADIUS * Math.sin(Math.PI * way);
    const place = { x: from.x + (to.x - from.x) * way, y: from.y + (to.y - from.y) * way - lift };
    this.painter.role(pen, "interior", place);
  }
}
