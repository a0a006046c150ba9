// Predict mode: holds a step back until its questions are answered or skipped, and keeps score.

import { answerField } from "./answers.js";
import { element } from "./dom.js";
import { feedback } from "./feedback.js";

/** @import { AnswerField, Feedback, Panel, Payload, Question, View } from "./types" */
/** @import { Words } from "./words.js" */

export class Quiz {
  right = 0;
  asked = 0;
  skipped = 0;
  /** @type {Map<number, Question[]>} by step, the questions still to ask */
  open = new Map();
  step = 0;
  /** @type {AnswerField | null} */
  field = null;
  /** @type {Feedback | null} */
  feedback = null;

  /**
   * @param {Payload} payload
   * @param {Words} words
   * @param {number} step what has been seen is not asked
   * @param {() => void} changed
   */
  constructor(payload, words, step, changed) {
    this.payload = payload;
    this.words = words;
    this.changed = changed;
    for (const [later, { questions }] of payload.frames.entries()) {
      if (later > step && questions.length) this.open.set(later, [...questions]);
    }
    this.step = step;
    this.element = element("form", { class: "vbm-quiz" });
    this.element.onchange = ({ target }) => {
      if (/** @type {HTMLInputElement} */ (target).type !== "text") changed();
    };
    this.element.onsubmit = (event) => {
      event.preventDefault();
      this.#check();
    };
    this.hint = element("p", { role: "alert" });
  }

  get question() {
    return this.open.get(this.step)?.[0];
  }

  get score() {
    const { right, asked, skipped } = this;
    return this.words.say(skipped ? "quiz.skipped" : "quiz.score", { right, asked, skipped });
  }

  /** @param {number} step */
  arrive(step) {
    if (step === this.step) return;
    if (this.feedback) this.#close();
    this.step = step;
    this.field = null;
    // A step further on gives away the answers before it.
    for (const earlier of this.open.keys()) if (earlier < step) this.open.delete(earlier);
  }

  /** Skips the question, or moves on from its feedback. */
  pass() {
    if (!this.feedback) {
      this.asked += 1;
      this.skipped += 1;
    }
    this.#close();
    this.changed();
  }

  /** @param {number | undefined} vertex */
  pick(vertex) {
    if (vertex === undefined || this.feedback) return;
    this.field?.pick?.(vertex);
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
      const check = element("button", { class: "vbm-primary" }, this.words.say("quiz.check"));
      this.#fill(this.field.lacking ? [check] : [], "quiz.skip");
    }
    const { narration = question.prompt, links = [] } = this.feedback ?? {};
    const marks = { ...hidden.marks, ...(this.feedback?.marks ?? this.field.marks?.()) };
    const legend = question.topic === "rcl" ? ["candidate", "rcl", "mistaken"] : hidden.legend;
    return { ...hidden, legend, narration, marks, links };
  }

  /** Called once the form is on the page. */
  focus() {
    if (this.element.contains(document.activeElement)) return;
    const first = this.element.querySelector(":is(input, select, button):enabled");
    /** @type {HTMLElement | null} */ (first)?.focus({ preventScroll: true });
  }

  /**
   * @param {HTMLElement[]} buttons
   * @param {string} onwards
   */
  #fill(buttons, onwards) {
    const pass = element("button", { type: "button" }, this.words.say(onwards));
    pass.onclick = () => this.pass();
    pass.classList.toggle("vbm-primary", Boolean(this.feedback));
    this.hint.textContent = "";
    this.element.replaceChildren(
      element("h2", {}, this.words.say("quiz.title")),
      this.field?.element ?? "",
      this.hint,
      element("footer", {}, ...buttons, pass),
    );
  }

  #check() {
    const { question, field, words, payload } = this;
    const given = field?.value();
    if (!question || !field || this.feedback) return;
    if (given === undefined) {
      this.hint.textContent = words.say(`quiz.${field.lacking}`);
      return;
    }
    this.feedback = feedback(
      question,
      given,
      payload.panels[payload.frames[this.step].panel],
      words,
    );
    this.asked += 1;
    this.right += Number(this.feedback.right);
    for (const control of field.element.querySelectorAll("input, select, button")) {
      control.setAttribute("disabled", "");
    }
    const verdict = this.feedback.right ? "right" : "wrong";
    this.#fill(
      [element("strong", { class: `vbm-${verdict}` }, words.say(`quiz.${verdict}`))],
      "quiz.continue",
    );
    this.changed();
  }

  #close() {
    const waiting = this.open.get(this.step) ?? [];
    waiting.splice(0, this.feedback?.tellsAll ? waiting.length : 1);
    this.field = this.feedback = null;
  }
}
