// The edges as vis-network last drew them. A step changes none, so it only copies their pixels.

export class Backdrop {
  #pixels = document.createElement("canvas");
  #camera = new DOMMatrix();

  /** @param {CanvasRenderingContext2D} ctx with nothing on it that a step changes */
  keep(ctx) {
    const { width, height } = ctx.canvas;
    Object.assign(this.#pixels, { width, height });
    if (width && height) this.#pixels.getContext("2d")?.drawImage(ctx.canvas, 0, 0);
    this.#camera = ctx.getTransform();
  }

  /**
   * Paints the canvas anew. Both functions draw in the graph's coordinates.
   * @param {CanvasRenderingContext2D} ctx
   * @param {() => void} behind
   * @param {() => void} inFront
   */
  paint(ctx, behind, inFront) {
    const { width, height } = this.#pixels;
    if (!width || !height) return;
    ctx.save(); // vis-network counts on finding its own transform
    ctx.imageSmoothingEnabled = false;
    ctx.resetTransform();
    ctx.clearRect(0, 0, width, height);
    ctx.setTransform(this.#camera);
    behind();
    ctx.resetTransform();
    ctx.drawImage(this.#pixels, 0, 0);
    ctx.setTransform(this.#camera);
    inFront();
    ctx.restore();
  }
}
