// One go at a run's questions, in order. Each counts once, whatever happens to the page.

import { recall, remember } from "./memory.js";

/** @import { Payload } from "./types" */

export class Attempt {
  tally = { right: 0, later: 0, wrong: 0, skipped: 0 };
  /** Whether the next question has had its hint, and so has one try left. */
  hinted = false;

  /**
   * @param {Payload} payload
   * @param {number} step what has been seen is not asked
   */
  constructor({ frames, network }, step) {
    this.questions = frames.flatMap(({ questions, panel }, step) =>
      questions.map((question) => ({ ...question, step, panel })),
    );
    this.settled = this.questions.filter((question) => question.step <= step).length;
    const answers = this.questions.map(({ about, answer }) => [about[0], answer]);
    this.key = `attempt ${network.digest} ${answers}`;
  }

  get next() {
    return this.questions.at(this.settled);
  }

  /** @param {"right" | "wrong" | "skipped"} outcome a skip does not undo a wrong first try */
  settle(outcome) {
    this.tally[this.hinted ? (outcome === "right" ? "later" : "wrong") : outcome] += 1;
    this.hinted = false;
    this.settled += 1;
  }

  /**
   * A step that has been shown gives away its own answers and all those before it.
   * @param {number} step
   */
  skipThrough(step) {
    while (this.next && this.next.step <= step) this.settle("skipped");
  }

  /** @param {number} step where the player would reopen */
  keep(step) {
    const { tally, settled, hinted } = this;
    remember(this.key, { step, progress: { tally, settled, hinted } });
  }

  /**
   * The go that a reload, another language or another page interrupted at this step, if any.
   * A link to another step starts afresh.
   * @param {Payload} payload
   * @param {number} step
   * @returns {Attempt | null}
   */
  static resumed(payload, step) {
    const attempt = new Attempt(payload, step);
    const kept = recall(attempt.key);
    return kept?.step === step ? Object.assign(attempt, kept.progress) : null;
  }
}
