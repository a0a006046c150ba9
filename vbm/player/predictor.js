// Whether predict mode is on, and the go at the questions that outlasts it.

import { Attempt } from "./attempt.js";
import { recall, remember } from "./memory.js";
import { Quiz } from "./quiz.js";

/** @import { Player } from "./player.js" */

export class Predictor {
  /** @type {Attempt | null} outlives the quiz, so that switching it off for a look is a skip */
  #attempt = null;

  /** @param {Player} player */
  constructor(player) {
    this.player = player;
  }

  /** Where to reopen: at a step that is being asked about, the player would show its answer. */
  get seen() {
    const { step, quiz } = this.player.timeline;
    return step - Number(Boolean(quiz?.question));
  }

  /** @param {boolean} [on] left as it was on the last page, if not given */
  load(on) {
    if (typeof on === "boolean") remember("predict", on);
    const { payload, timeline } = this.player;
    this.#attempt = Attempt.resumed(payload, timeline.step);
    this.#startQuiz();
  }

  toggle() {
    const { payload, timeline, lanes } = this.player;
    const on = !timeline.quiz;
    remember("predict", on);
    if (on) {
      // From the first step, or with nothing left to ask, begin again.
      this.#attempt ??= new Attempt(payload, timeline.step);
      if (!this.#attempt.next) timeline.goTo(0);
      if (timeline.step === 0) this.#attempt = new Attempt(payload, 0);
    }
    for (const lane of lanes) lane.reset();
    this.#startQuiz();
    this.player.refresh();
  }

  keep() {
    const { step, quiz } = this.player.timeline;
    if (!quiz) this.#attempt?.skipThrough(step);
    this.#attempt?.keep(this.seen);
  }

  #startQuiz() {
    const { payload, words, timeline, refresh } = this.player;
    timeline.quiz = null;
    if (recall("predict") && payload.frames.some(({ questions }) => questions.length)) {
      this.#attempt ??= new Attempt(payload, timeline.step);
      timeline.quiz = new Quiz(payload, words, this.#attempt, timeline.step, refresh);
    }
  }
}
