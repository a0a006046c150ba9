// The convergence curve. plotly draws it once; a step only moves a veil over what is to come.

import { element } from "./dom.js";
import { library } from "./libraries.js";
import { onTap, shield } from "./taps.js";

/** @import { Chart, Curve, Frame, PanelContext, View } from "./types" */

const NARROW = 440;

export class CurvePanel {
  /** @param {PanelContext} context */
  constructor(context) {
    const { payload, words, goTo, send } = context;
    const chart = /** @type {Chart} */ (payload.chart);
    const { l, r, t, b } = chart.figure.layout.margin;
    this.places = chart.places;
    this.plot = element("div", { class: "vbm-plot", "data-wait": words.say("drawing") });
    this.veil = element("div", { class: "vbm-veil" });
    const area = element("div", { class: "vbm-plot-area" }, this.veil);
    area.style.inset = `${t}px ${r}px ${b}px ${l}px`;
    this.element = element("div", { class: "vbm-curve" }, this.plot, area);

    // plotly's own click event needs a hover first, which a finger does not give.
    onTap(this.element, (tap) => {
      const { clientX, clientY } = tap;
      const { left, width, top, bottom } = area.getBoundingClientRect();
      const place = (clientX - left) / width;
      if (clientY < top || clientY > bottom || place < 0 || place > 1) return;
      if (context.waiting) return; // the last tap's iteration is on its way
      shield(tap);
      const distances = this.places.map((other) => Math.abs(other - place));
      const index = distances.indexOf(Math.min(...distances));
      goTo(
        payload.frames.findIndex(({ panel, stage }) => {
          return (
            stage === "searched" && /** @type {Curve} */ (payload.panels.at(panel)).index === index
          );
        }),
      );
      if (payload.actions.includes("open")) send({ type: "open", index });
    });
    /** @type {any} */
    this.plotly = null;
    this.observer = new ResizeObserver(() => this.#draw(chart));
    this.observer.observe(this.element);
  }

  /**
   * @param {Curve} curve
   * @param {Frame} frame
   * @returns {View}
   */
  show(curve, frame) {
    this.veil.style.left = `${100 * this.places[curve.index]}%`;
    this.veil.classList.toggle("vbm-lifted", frame.stage === "done");
    return { cutEdges: true };
  }

  destroy() {
    this.observer.disconnect();
    this.plotly?.purge(this.plot);
  }

  /** @param {Chart} chart */
  async #draw({ figure }) {
    this.plotly = await library("Plotly");
    const { clientWidth: width, clientHeight: height } = this.element;
    if (!width || !height) return;
    const { color, fontFamily: family } = getComputedStyle(this.element);
    const layout = { ...figure.layout, width, height, font: { color, family, size: 13 } };
    if (width < NARROW) {
      layout.font.size = 10;
      layout.xaxis = { ...layout.xaxis, title: undefined }; // the legend needs its room
    }
    this.plotly.react(this.plot, figure.data, layout, { displayModeBar: false });
  }
}
