// The course's frame: which stop is on screen, and the ways to another.

import { button, element } from "../../player/dom.js";
import { filled, grouped } from "../../player/words.js";
import { startAfresh } from "./afresh.js";
import { Progress } from "./progress.js";
import { KEY } from "./record.js";
import { result, SIGNS } from "./result.js";
import { Stage } from "./stage.js";

/** @import { Content, Context, Stop } from "./types" */

const RESULT = "result";
const CLICKER = new Map([
  ["PageUp", -1],
  ["PageDown", 1],
]);

export class Course {
  /**
   * @param {HTMLElement} parent
   * @param {Content} content
   * @param {string | null | undefined} part where to open, if not where the student was
   * @param {{ moved(part: string): void, ownRule?: string }} host only the app has that address
   * @param {boolean} greets whether to tell a student who has begun that their answers are kept
   */
  constructor(parent, content, part, host, greets = true) {
    this.content = content;
    this.host = host;
    this.progress = new Progress(content.seed);
    /** @type {Context} */
    this.context = {
      tell: (key, values = {}) =>
        filled(content.words[key], values, (count) => grouped(count, content.thousands)),
      colours: { ...content.palette, ink: "var(--ink)", paper: "var(--paper)" },
    };
    const { tell } = this.context;
    this.parts = [...content.stops.map(({ name }) => name), RESULT];
    const { kept, trouble, isBegun } = this.progress;
    this.place = Math.max(0, this.parts.indexOf(part ?? kept.part ?? ""));
    /** @type {string | undefined} said until the student goes on */
    this.greeting = trouble;
    if (greets && (isBegun || (!part && this.place > 0))) {
      this.greeting ??= this.part === kept.part ? "resumed" : "kept";
    }
    this.stage = new Stage(this, content.stops[0]);
    this.chooser = element("select", { "aria-label": tell("stop") });
    this.chooser.onchange = () => this.goTo(this.chooser.selectedIndex, false);
    this.present = button("", () => this.#toggleFullScreen(), { class: "vbm-minor" });
    this.present.hidden = !document.fullscreenEnabled;
    this.previous = button(tell("previous"), () => this.#step(-1));
    this.next = button(tell("next"), () => this.#step(1));
    this.pips = element("div", { class: "vbm-pips", "aria-hidden": "true" });
    this.notice = element("p", { class: "vbm-notice", role: "note" });
    this.body = element("div", { class: "vbm-body" });
    const root = element(
      "div",
      { class: "vbm-course", translate: "no" },
      element("header", {}, this.chooser, this.present),
      this.notice,
      this.body,
      element("footer", {}, this.previous, this.pips, this.next),
    );
    for (const [role, colour] of Object.entries(content.palette)) {
      root.style.setProperty(`--${role}`, colour);
    }
    this.box = element("div", { class: "vbm-course-box" }, root);
    parent.append(this.box);
    this.listening = new AbortController();
    const { signal } = this.listening;
    document.addEventListener("keydown", (event) => this.#onKey(event), { signal });
    document.addEventListener("fullscreenchange", () => this.#frame(), { signal });
    // Or this tab would write its older progress over another's. A sleeping tab misses the event.
    addEventListener("storage", ({ key }) => key === KEY && this.#followOtherTabs(), { signal });
    document.addEventListener("visibilitychange", () => this.#followOtherTabs(), { signal });
    this.#arrive();
  }

  destroy() {
    this.stage.picture.stop();
    this.listening.abort();
    this.box.remove();
  }

  get part() {
    return this.parts[this.place];
  }

  /** @returns {Stop | undefined} none on the result's page */
  get stop() {
    return this.content.stops[this.place];
  }

  /**
   * @param {number} place
   * @param {boolean} focus the list of stops keeps it, or its arrow keys would move only once
   */
  goTo(place, focus = true) {
    this.place = place;
    this.greeting = undefined;
    this.#arrive();
    if (focus) this.#focus();
  }

  /** @param {() => void} act something that changes the student's progress */
  change(act) {
    act();
    this.goTo(this.place);
  }

  /** @param {number} by */
  #step(by) {
    if (!this.parts[this.place + by]) return;
    if (this.stop && by > 0) this.progress.at(this.stop).status ??= "skipped";
    this.goTo(this.place + by);
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const by = CLICKER.get(event.key);
    if (!by || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (!event.repeat) this.#step(by); // a key that is held would skip stops unseen
  }

  #followOtherTabs() {
    if (this.progress.reread()) this.#render();
  }

  #arrive() {
    this.#render();
    this.progress.kept.part = this.part;
    this.progress.save();
    this.#showNotice();
    this.host.moved(this.part);
  }

  #showNotice() {
    const { greeting, progress, context } = this;
    const said = [greeting, progress.trouble].map((key) => key && context.tell(`notice.${key}`));
    const greeted = greeting && greeting !== "unreadable" && this.stop; // the result has its own
    const text = said.filter(Boolean).join(" ");
    this.notice.replaceChildren(element("span", {}, text), greeted ? startAfresh(this) : "");
    this.notice.hidden = !text;
  }

  #render() {
    const { progress, stop, stage } = this;
    this.context.ownCost = progress.kept.ownCost;
    stage.picture.stop();
    if (stop) stage.show(stop);
    const shown = stop ? stage.element : result(this);
    // The words are a live region, which must stay in place to be read out.
    if (this.body.firstChild !== shown) this.body.replaceChildren(shown);
    this.#frame();
  }

  #frame() {
    const { content, progress, place, stop } = this;
    const { tell } = this.context;
    const taught = content.stops.filter(({ tested }) => !tested).length;
    const titles = content.stops.map((each, i) => {
      const { status } = progress.at(each);
      const number = i + 1 - (each.tested ? taught : 0);
      const title = tell(each.tested ? "test_place" : "place", { number, title: each.title });
      return status && i !== place ? `${title} ${SIGNS[status]}` : title;
    });
    const options = [...titles, tell("result.title")].map((title) => element("option", {}, title));
    this.chooser.replaceChildren(...options);
    this.chooser.selectedIndex = place;
    const pips = content.stops.map((each, i) =>
      element("i", {
        "data-status": progress.at(each).status ?? "",
        class: i === place ? "vbm-here" : "",
      }),
    );
    this.pips.replaceChildren(...pips);
    this.previous.disabled = place === 0;
    this.next.disabled = !stop;
    const screen = stop && progress.screen(stop);
    this.next.className =
      screen && !screen.question && screen.verdict !== "wrong" ? "vbm-major" : "";
    this.present.textContent = tell(document.fullscreenElement ? "leave" : "present");
  }

  /** The button that was pressed has gone, so Tab goes on from the new words. */
  #focus() {
    const words = this.stop ? this.stage.text : this.body.firstChild;
    /** @type {HTMLElement} */ (words).focus({ preventScroll: true });
  }

  #toggleFullScreen() {
    if (document.fullscreenElement) document.exitFullscreen();
    else this.box.requestFullscreen();
  }
}
