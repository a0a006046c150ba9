import { element } from "./dom.js";

/** @import { Listing } from "./types" */

export class Pseudocode {
  constructor() {
    this.element = element("section", { class: "vbm-code" });
    this.lines = element("ol", { tabindex: 0 });
    /** @type {Listing | undefined} */
    this.listing = undefined;
  }

  /**
   * @param {Listing | undefined} listing
   * @param {number[]} lit line numbers, from 1
   */
  show(listing, lit) {
    this.element.hidden = !listing;
    if (!listing) return;
    if (listing !== this.listing) {
      this.listing = listing;
      this.lines.ariaLabel = listing.title;
      this.lines.replaceChildren(...listing.lines.map((line) => element("li", {}, line)));
      this.element.replaceChildren(
        element("h2", {}, listing.title),
        element("p", { class: "vbm-note" }, listing.note),
        this.lines,
      );
    }
    const lines = [...this.lines.querySelectorAll("li")];
    for (const [place, line] of lines.entries()) {
      line.ariaCurrent = lit.includes(place + 1) ? "step" : null;
    }
    // In two columns, the last lit line need not be the lowest.
    const lowest = Math.max(0, ...lit.map((line) => lines[line - 1].offsetTop));
    this.lines.scrollTop = lowest + 2 * lines[0].offsetHeight - this.lines.clientHeight;
  }
}
