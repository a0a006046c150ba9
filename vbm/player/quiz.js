// Predict mode: holds a step back until its questions are answered or skipped.

import { answerField } from "./answers.js";
import { button, element } from "./dom.js";
import { feedback, hintFor, isRight } from "./feedback.js";
import { DOUBLE_TAP_MS } from "./taps.js";

/** @import { Attempt } from "./attempt.js" */
/** @import { AnswerField, Feedback, Panel, Payload, Question, View } from "./types" */
/** @import { Words } from "./words.js" */

export class Quiz {
  /** @type {AnswerField | null} */
  field = null;
  /** @type {(Feedback & { question: Question }) | null} */
  feedback = null;
  wantsFocus = false;
  /** When the answer in the field was found wrong, unless it has been changed since. */
  #hintedAt = -Infinity;

  /**
   * @param {Payload} payload
   * @param {Words} words
   * @param {Attempt} attempt
   * @param {number} step
   * @param {() => void} changed
   */
  constructor(payload, words, attempt, step, changed) {
    this.payload = payload;
    this.words = words;
    this.attempt = attempt;
    this.step = step;
    this.changed = changed;
    this.element = element("form", { class: "vbm-quiz" });
    this.element.onchange = ({ target }) => {
      if (/** @type {HTMLInputElement} */ (target).type !== "text") changed();
    };
    this.element.oninput = () => {
      this.#hintedAt = -Infinity;
    };
    this.element.onsubmit = (event) => {
      event.preventDefault();
      // Enter, struck twice, must not spend both tries on one answer.
      if (event.timeStamp - this.#hintedAt > DOUBLE_TAP_MS) this.#check();
    };
    this.hint = element("p", { role: "alert" });
  }

  /** @returns {Question | undefined} */
  get question() {
    return this.feedback?.question ?? (this.asksAt(this.step) ? this.attempt.next : undefined);
  }

  get score() {
    const { right, later, wrong, skipped } = this.attempt.tally;
    const counts = { right, later, skipped, asked: right + later + wrong + skipped };
    const parts = ["score", ...(later ? ["later"] : []), ...(skipped ? ["skipped"] : [])];
    return parts.map((part) => this.words.say(`quiz.${part}`, counts)).join(" · ");
  }

  /** @param {number} step */
  asksAt(step) {
    return this.attempt.next?.step === step;
  }

  /** @param {number} step */
  arrive(step) {
    if (step === this.step) return;
    this.step = step;
    this.field = this.feedback = null;
    this.attempt.skipThrough(step - 1);
  }

  /** Skips the question, or moves on from its feedback. */
  pass() {
    if (!this.feedback) this.attempt.settle("skipped");
    this.field = this.feedback = null;
    this.changed();
  }

  /** @param {number | undefined} vertex */
  pick(vertex) {
    if (vertex === undefined || this.feedback) return;
    this.field?.pick?.(vertex);
    this.#hintedAt = -Infinity;
    this.changed();
  }

  /**
   * @param {Question} question
   * @param {Panel} panel
   * @param {View} hidden the step with its answer held back
   * @returns {View}
   */
  show(question, panel, hidden) {
    if (!this.field) {
      this.field = answerField(question, panel, this.words);
      this.element.ariaLabel = question.prompt;
      const check = element("button", { class: "vbm-primary" }, this.words.say("quiz.check"));
      this.#fill([check], "quiz.skip");
    }
    const { narration = question.prompt, links = [] } = this.feedback ?? {};
    const marks = { ...hidden.marks, ...(this.feedback?.marks ?? this.field.marks?.()) };
    const [from, to] = question.edge;
    const supposed = question.edge.length ? [{ from, to, role: "supposed" }] : [];
    return { ...hidden, narration, marks, links: [...links, ...supposed] };
  }

  /** Called once the form is on the page. Only a new form, or a new try, takes the keyboard. */
  focus() {
    if (!this.wantsFocus) return;
    this.wantsFocus = false;
    const first = this.element.querySelector(":is(input, select, button):enabled");
    /** @type {HTMLElement | null} */ (first)?.focus({ preventScroll: true });
    if (first instanceof HTMLInputElement) first.select(); // a second try replaces the first
    this.element.scrollIntoView({ block: "nearest" }); // on a phone, it lies under the graph
  }

  /**
   * @param {HTMLElement[]} buttons
   * @param {string} onwards
   */
  #fill(buttons, onwards) {
    const pass = button(this.words.say(onwards), () => this.pass());
    pass.classList.toggle("vbm-primary", Boolean(this.feedback));
    this.hint.textContent = "";
    this.wantsFocus = true;
    this.element.replaceChildren(
      element("h2", {}, this.question?.prompt ?? ""),
      this.field?.element ?? "",
      this.hint,
      element("footer", {}, ...buttons, pass),
    );
  }

  /** @param {string} hint */
  #askAgain(hint) {
    this.hint.textContent = hint;
    this.wantsFocus = true;
    this.changed();
  }

  #check() {
    const { question, field, words, payload } = this;
    const given = field?.value();
    if (!question || !field || this.feedback) return;
    if (given === undefined) {
      this.#askAgain(words.say(`quiz.${field.lacking}`));
      return;
    }
    const panel = payload.panels.at(payload.frames[this.step].panel);
    if (!this.attempt.hinted && !isRight(question, given, panel)) {
      this.attempt.hinted = true;
      this.#hintedAt = performance.now();
      const hint = hintFor(question, given, panel, words);
      this.#askAgain([words.say("quiz.wrong"), hint, words.say("quiz.again")].join(" "));
      return;
    }
    this.feedback = { ...feedback(question, given, panel, words), question };
    const verdict = this.feedback.right ? "right" : "wrong";
    this.attempt.settle(verdict);
    for (const control of field.element.querySelectorAll("input, select, button")) {
      control.setAttribute("disabled", "");
    }
    this.#fill(
      [element("strong", { class: `vbm-${verdict}` }, words.say(`quiz.${verdict}`))],
      "quiz.continue",
    );
    this.changed();
  }
}
