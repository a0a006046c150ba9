// The buttons and the scrubber under the narration.

import { button, element, icon } from "./dom.js";
import { recall, remember } from "./memory.js";

/** @import { Timeline } from "./timeline.js" */
/** @import { Words } from "./words.js" */

const SPEEDS = [0.5, 1, 2, 4, 8];
const MOST_MOMENTS = 60;
const GLYPHS = {
  first: "M-7 -7h2.5v14h-2.5zM7 -7v14l-11 -7z",
  previous: "M3 -8l2 2l-6 6l6 6l-2 2l-8 -8z",
  play: "M-5 -8v16l13 -8z",
  pause: "M-6 -7h4v14h-4zM2 -7h4v14h-4z",
  next: "M-3 -8l-2 2l6 6l-6 6l2 2l8 -8z",
  last: "M7 -7h-2.5v14h2.5zM-7 -7v14l11 -7z",
};

export class Controls {
  /**
   * @param {Timeline} timeline
   * @param {() => void} togglePredict
   */
  constructor(timeline, togglePredict) {
    this.timeline = timeline;
    this.first = button("", () => timeline.goTo(0));
    this.previous = button("", () => timeline.advance(-1), { "data-repeats": "" });
    this.play = button("", () => timeline.toggle(), { class: "vbm-primary" });
    this.next = button("", () => timeline.advance(1));
    this.last = button("", () => timeline.goTo(timeline.last));
    this.scrubber = element("input", { type: "range", min: 0 });
    this.scrubber.oninput = () => timeline.goTo(this.scrubber.valueAsNumber);
    this.moments = element("div", { class: "vbm-moments", "aria-hidden": "true" });
    this.position = element("span", { class: "vbm-position" });
    this.speed = element("select");
    this.detail = element("select");
    Object.assign(timeline, recall("playback"));
    this.speed.onchange = this.detail.onchange = () => {
      const playback = { speed: Number(this.speed.value), coarse: this.detail.value === "coarse" };
      Object.assign(timeline, playback);
      remember("playback", playback);
    };
    this.predict = button("", togglePredict, { class: "vbm-predict" });
    this.score = element("span", { class: "vbm-score" });
    this.track = element("div", { class: "vbm-scrubber" }, this.scrubber, this.moments);
    this.element = element(
      "div",
      { class: "vbm-controls" },
      ...[this.first, this.previous, this.play, this.next, this.last],
      ...[this.track, this.position, this.score, this.predict, this.detail, this.speed],
    );
  }

  /** @param {Words} words */
  load(words) {
    const { timeline } = this;
    for (const name of /** @type {const} */ (["first", "previous", "next", "last"])) {
      dress(this[name], name, words);
    }
    this.scrubber.max = String(timeline.last);
    this.scrubber.ariaLabel = words.say("controls.step");
    this.speed.ariaLabel = this.speed.title = words.say("controls.speed");
    this.speed.replaceChildren(
      ...SPEEDS.map((speed) => new Option(words.say("controls.times", { speed }), String(speed))),
    );
    this.speed.value = String(timeline.speed);
    this.detail.ariaLabel = words.say("controls.detail");
    this.detail.replaceChildren(
      ...["fine", "coarse"].map((detail) => new Option(words.say(`controls.${detail}`), detail)),
    );
    this.detail.value = timeline.coarse ? "coarse" : "fine";
    this.detail.hidden = timeline.frames.every(({ coarse }) => coarse);
    this.predict.textContent = words.say("quiz.toggle");
    this.predict.title = words.say("quiz.tip");
    this.predict.hidden = !timeline.frames.some(({ questions }) => questions.length);
    this.#markMoments();
  }

  /** @param {Words} words */
  show(words) {
    const { step, last, playing, frames, quiz } = this.timeline;
    // How far the end is would give away whether this is a local optimum.
    this.track.hidden = this.position.hidden = Boolean(quiz);
    this.score.hidden = !quiz;
    this.score.textContent = quiz?.score ?? "";
    this.predict.ariaPressed = String(Boolean(quiz));
    // Quick presses all count, unless one of them could skip a question unseen: see taps.js.
    this.next.toggleAttribute("data-repeats", !quiz);
    const position = words.say("controls.position", { step: step + 1, steps: last + 1 });
    this.scrubber.value = String(step);
    this.scrubber.ariaValueText = `${position}, ${frames[step].caption}`;
    this.position.textContent = position;
    // Not `disabled`, which would take the keyboard's focus away at either end.
    this.first.ariaDisabled = this.previous.ariaDisabled = String(step === 0);
    this.next.ariaDisabled = this.last.ariaDisabled = String(step === last);
    dress(this.play, playing ? "pause" : "play", words);
  }

  #markMoments() {
    const { timeline } = this;
    const steps = [...timeline.frames.keys()].filter((step) => timeline.frames[step].moment);
    const stride = Math.ceil(steps.length / MOST_MOMENTS); // any closer, and they form a smear
    const marks = steps
      .filter((_, place) => place % stride === 0 || place === steps.length - 1)
      .map((step) => {
        const mark = element("span", { title: timeline.frames[step].moment });
        mark.style.left = `${(100 * step) / timeline.last}%`;
        mark.onclick = () => timeline.goTo(step);
        return mark;
      });
    this.moments.replaceChildren(...marks);
  }
}

/**
 * @param {HTMLButtonElement} target
 * @param {keyof typeof GLYPHS} name
 * @param {Words} words
 */
function dress(target, name, words) {
  const label = words.say(`controls.${name}`);
  if (target.ariaLabel === label) return; // replacing the icon under a press would lose the click
  target.ariaLabel = target.title = label;
  target.replaceChildren(icon([{ d: GLYPHS[name], fill: "currentColor" }], 10));
}
