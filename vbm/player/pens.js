// The painter draws through a pen: two for the screen, and one for saved pictures.

import { svgElement, svgPath } from "./dom.js";

/** @import { Lettering, Pen, Point, Shape } from "./types" */

/** @type {WeakMap<Shape, Path2D>} */
const paths = new WeakMap();

/** @implements {Pen} */
export class CanvasPen {
  /**
   * @param {CanvasRenderingContext2D} ctx
   * @param {string} font
   */
  constructor(ctx, font) {
    this.ctx = ctx;
    this.font = font;
  }

  /**
   * @param {Shape[]} shapes
   * @param {Point} place
   */
  shapes(shapes, { x, y }, scale = 1) {
    const { ctx } = this;
    ctx.save();
    ctx.transform(scale, 0, 0, scale, x, y);
    for (const shape of shapes) {
      const path = paths.get(shape) ?? new Path2D(shape.d);
      paths.set(shape, path);
      if (shape.fill) {
        ctx.fillStyle = shape.fill;
        ctx.fill(path);
      }
      if (shape.stroke) {
        ctx.strokeStyle = shape.stroke;
        ctx.lineWidth = shape.width ?? 1;
        ctx.setLineDash(shape.dash ?? []);
        ctx.stroke(path);
      }
    }
    ctx.restore();
  }

  /**
   * @param {string} text
   * @param {Point} place
   * @param {Lettering} lettering
   */
  text(text, { x, y }, { size, colour, halo, align = "center" }) {
    const { ctx } = this;
    ctx.font = `600 ${size}px ${this.font}`;
    Object.assign(ctx, { textAlign: align, textBaseline: "middle", fillStyle: colour });
    if (halo) {
      Object.assign(ctx, { strokeStyle: halo, lineWidth: 4, lineJoin: "round" });
      ctx.strokeText(text, x, y);
    }
    ctx.fillText(text, x, y);
  }

  /**
   * @param {string} text
   * @param {number} size
   */
  measure(text, size) {
    this.ctx.font = `600 ${size}px ${this.font}`;
    return this.ctx.measureText(text).width;
  }
}

const STAMP_REACH = 32; // in the graph's units, beyond the largest role

/** For thousands of tiny vertices: it draws each role once, and then copies its pixels. */
export class StampingPen extends CanvasPen {
  /**
   * @param {CanvasRenderingContext2D} ctx as the camera has set it
   * @param {string} font
   * @param {Shape[][]} roles while the camera stands still, each has one size
   */
  constructor(ctx, font, roles) {
    super(ctx, font);
    this.zoom = ctx.getTransform().a;
    /** @type {Map<Shape[], HTMLCanvasElement | null>} */
    this.stamps = new Map(roles.map((role) => [role, null]));
  }

  /**
   * @param {Shape[]} shapes
   * @param {Point} place
   */
  shapes(shapes, place, scale = 1) {
    if (!this.stamps.has(shapes)) return super.shapes(shapes, place, scale);
    const stamp = this.stamps.get(shapes) ?? this.#newStamp(shapes, scale * this.zoom);
    const side = stamp.width / this.zoom;
    this.ctx.drawImage(stamp, place.x - side / 2, place.y - side / 2, side, side);
  }

  /**
   * @param {Shape[]} shapes
   * @param {number} scale pixels a unit
   */
  #newStamp(shapes, scale) {
    const [stamp, reach] = [document.createElement("canvas"), Math.ceil(STAMP_REACH * scale)];
    stamp.width = stamp.height = 2 * reach;
    const ctx = /** @type {CanvasRenderingContext2D} */ (stamp.getContext("2d"));
    new CanvasPen(ctx, this.font).shapes(shapes, { x: reach, y: reach }, scale);
    this.stamps.set(shapes, stamp);
    return stamp;
  }
}

const SLIDE_FONT = "Helvetica, Arial, sans-serif"; // the page's own font does not travel with a file

/** @implements {Pen} */
export class SvgPen {
  constructor() {
    this.element = svgElement("g", { "font-family": SLIDE_FONT, "font-weight": 600 });
    const ctx = document.createElement("canvas").getContext("2d");
    this.ruler = new CanvasPen(/** @type {CanvasRenderingContext2D} */ (ctx), SLIDE_FONT);
  }

  /**
   * @param {Shape[]} shapes
   * @param {Point} place
   */
  shapes(shapes, { x, y }, scale = 1) {
    const transform = `translate(${x} ${y}) scale(${scale})`;
    this.element.append(svgElement("g", { transform }, ...shapes.map(svgPath)));
  }

  /**
   * @param {string} text
   * @param {Point} place
   * @param {Lettering} lettering
   */
  text(text, { x, y }, { size, colour, halo, align = "center" }) {
    // Slide programs ignore `dominant-baseline` and `paint-order`, so neither is used.
    const anchor = align === "center" ? "middle" : "start";
    const placed = { x, y: y + 0.35 * size, "font-size": size, "text-anchor": anchor };
    const legal = text.replace(/\p{Cc}/gu, " "); // XML cannot hold control characters
    if (halo) {
      const outline = { fill: halo, stroke: halo, "stroke-width": 4, "stroke-linejoin": "round" };
      this.element.append(svgElement("text", { ...placed, ...outline }, legal));
    }
    this.element.append(svgElement("text", { ...placed, fill: colour }, legal));
  }

  /**
   * @param {string} text
   * @param {number} size
   */
  measure(text, size) {
    return this.ruler.measure(text, size);
  }
}
