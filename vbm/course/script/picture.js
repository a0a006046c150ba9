// A screen's picture: its panels side by side, their legend, and the slider that changes them.

import { element } from "../../player/dom.js";
import { curve, figures, histogram } from "./charts.js";
import { drawing, legendOf } from "./drawing.js";

/** @import { Clicking } from "./clicks.js" */
/** @import { Context, Panel, Slider } from "./types" */

const PLAYING_MS = 6000;
const LONGEST_SLIDE_MS = 1200;

export class Picture {
  constructor() {
    this.panels = element("div", { class: "vbm-panels" });
    this.legend = element("ul", { class: "vbm-key" });
    this.slider = element("div", { class: "vbm-slider" });
    this.element = element("div", { class: "vbm-picture" }, this.panels, this.legend, this.slider);
    this.timer = 0;
  }

  /**
   * @param {Panel[] | Slider} picture
   * @param {Context} context
   * @param {Clicking} [clicks] on the first drawing
   */
  show(picture, context, clicks) {
    this.stop();
    const fixed = Array.isArray(picture);
    const every = fixed ? picture : picture.slides.flatMap(([, panels]) => panels);
    const drawings = every.filter((panel) => panel.kind === "drawing");
    this.legend.replaceChildren(...legendOf(drawings, context));
    this.legend.hidden = !drawings.length;
    this.slider.hidden = fixed;
    if (fixed) this.#draw(picture, context, clicks);
    else this.#slide(picture, context);
  }

  stop() {
    clearInterval(this.timer);
  }

  /**
   * @param {Slider} slider
   * @param {Context} context
   */
  #slide({ name, slides, start, plays }, context) {
    const last = slides.length - 1;
    const input = element("input", { type: "range", min: 0, max: last, "aria-label": name });
    const label = element("b", { "aria-hidden": "true" });
    label.style.minWidth = `${Math.max(...slides.map(([text]) => text.length))}ch`;
    const go = (/** @type {number} */ place) => {
      input.value = String(place);
      label.textContent = slides[place][0];
      input.setAttribute("aria-valuetext", slides[place][0]);
      this.#draw(slides[place][1], context);
      if (place === last) this.stop();
    };
    input.oninput = () => {
      this.stop();
      go(input.valueAsNumber);
    };
    this.slider.replaceChildren(label, input);
    const still = matchMedia("(prefers-reduced-motion: reduce)").matches;
    if (plays && !still) {
      const pace = Math.min(LONGEST_SLIDE_MS, PLAYING_MS / last);
      this.timer = setInterval(() => go(input.valueAsNumber + 1), pace);
    }
    go(plays && still ? last : start);
  }

  /**
   * @param {Panel[]} panels
   * @param {Context} context
   * @param {Clicking} [clicks]
   */
  #draw(panels, context, clicks) {
    const focused = /** @type {HTMLElement | null} */ (document.activeElement)?.dataset?.vertex;
    const framed = panels.map((panel, place) => {
      const caption = element("figcaption", {}, "caption" in panel ? panel.caption : "");
      return element(
        "figure",
        { "data-kind": panel.kind },
        caption,
        body(panel, context, place ? undefined : clicks),
      );
    });
    this.panels.replaceChildren(...framed);
    /** @type {HTMLElement | null} */ (
      this.panels.querySelector(`[data-vertex="${focused}"]`)
    )?.focus();
  }
}

/**
 * @param {Panel} panel
 * @param {Context} context
 * @param {Clicking} [clicks]
 */
function body(panel, context, clicks) {
  if (panel.kind === "drawing") return drawing(panel, context, clicks);
  if (panel.kind === "histogram") return histogram(panel, context);
  return panel.kind === "curve" ? curve(panel, context) : figures(panel);
}
