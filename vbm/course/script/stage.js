// One stop: its picture, its words, and the ways to answer.

import { button, element } from "../../player/dom.js";
import { Clicking } from "./clicks.js";
import { Picture } from "./picture.js";
import { replyTo } from "./progress.js";

/** @import { Course } from "./course.js" */
/** @import { Answer, Drawing, Question, Screen, Stop } from "./types" */

export class Stage {
  /**
   * @param {Course} course
   * @param {Stop} stop
   */
  constructor(course, stop) {
    this.course = course;
    this.stop = stop;
    this.picture = new Picture();
    this.asked = element("p", { class: "vbm-asked" });
    this.text = element("p", { role: "status", tabindex: -1 });
    this.note = element("pre");
    this.prompt = element("p", { class: "vbm-prompt" });
    this.buttons = element("div", { class: "vbm-answers" });
    this.nudge = element("p", { class: "vbm-nudge", "aria-live": "polite" });
    const parts = [this.asked, this.text, this.note, this.prompt, this.buttons, this.nudge];
    this.talk = element("div", { class: "vbm-talk" }, ...parts);
    this.element = element("div", { class: "vbm-stop" }, this.picture.element, this.talk);
    /** @type {Clicking | undefined} */
    this.clicking = undefined;
  }

  get visit() {
    return this.course.progress.at(this.stop);
  }

  /** The screen on show, and the one whose question is open or has just been judged. */
  get screens() {
    const screens = this.course.progress.screens(this.stop);
    const screen = screens[screens.length - 1];
    return { screen, asking: screen.verdict ? screens[screens.length - 2] : screen };
  }

  /** @param {Stop} stop */
  show(stop) {
    this.stop = stop;
    const { screen, asking } = this.screens;
    const { verdict, question } = screen;
    const said = verdict && this.course.context.tell(this.visit.shown ? "shown" : verdict);
    this.asked.replaceChildren(...emphasised(verdict ? this.#questionAndAnswer(asking) : ""));
    this.text.replaceChildren(...emphasised(said ? `**${said}** ${screen.text}` : screen.text));
    this.text.dataset.verdict = verdict ?? "";
    this.note.replaceChildren(...emphasised(screen.note));
    this.prompt.replaceChildren(...emphasised(question?.prompt ?? ""));
    this.buttons.replaceChildren(...(question ? this.#answers(question) : [this.#wayOn(screen)]));
    this.#nudge("");
    this.talk.dataset.nudges = String(Boolean(question?.clicks));
    this.talk.scrollTop = 0;
    this.clicking = question?.clicks ? new Clicking(question, this.#drawing(), this) : undefined;
    this.redraw();
  }

  redraw() {
    const { picture } = this.screens.screen;
    const own = Array.isArray(picture) && (this.clicking || !picture.length);
    const shown = own ? [this.#drawing(), ...picture.slice(1)] : picture;
    this.picture.show(shown, this.course.context, this.clicking);
  }

  /** @param {Answer} answer */
  answer(answer) {
    const reply = replyTo(/** @type {Question} */ (this.screens.screen.question), answer);
    if (reply?.verdict === "nudge") this.#nudge(reply.text);
    else this.course.change(() => this.course.progress.answer(this.stop, answer));
  }

  /** @param {string} sides */
  swapped(sides) {
    const clicking = /** @type {Clicking} */ (this.clicking);
    const [old, cost] = [clicking.drawing.sides, sides].map(
      (each) => clicking.question.costs[each],
    );
    this.visit.sides = sides;
    this.course.progress.save();
    clicking.drawing = this.#drawing();
    const low = replyTo(clicking.question, sides)?.verdict === "right";
    this.#nudge(this.course.context.tell(low ? "reached" : "swapped", { old, cost }));
  }

  /** @param {string} text */
  #nudge(text) {
    this.nudge.replaceChildren(...emphasised(text));
  }

  /** @returns {Drawing} the one that is clicked on, after any swaps */
  #drawing() {
    const { picture, question } = this.screens.asking;
    const [first] = /** @type {Drawing[]} */ (picture);
    if (question?.clicks !== "swaps") return first;
    const sides = String(this.visit.answers.at(-1) ?? this.visit.sides ?? first.sides);
    const caption = this.course.context.tell("cost", { cost: question.costs[sides] });
    return { ...first, sides, caption };
  }

  /** @param {Screen} asking */
  #questionAndAnswer(asking) {
    const { prompt, buttons, clicks } = /** @type {Question} */ (asking.question);
    if (this.visit.shown || clicks === "swaps") return prompt;
    const given = /** @type {Answer} */ (this.visit.answers.at(-1));
    const named = (/** @type {string} */ v) => this.#drawing().graph.names[Number(v)];
    const answer =
      typeof given === "number" ? buttons[given][0] : given.split(",").map(named).join(", ");
    return `${prompt} ${this.course.context.tell("answered", { answer })}`;
  }

  /** @param {Question} question */
  #answers({ buttons, clicks }) {
    const { tell } = this.course.context;
    const check = () => {
      if (this.clicking?.key) this.answer(this.clicking.key);
      else this.#nudge(tell("pick_first"));
    };
    if (clicks === "set") return [button(tell("check"), check)];
    if (clicks === "swaps") return [button(tell("done"), () => this.answer(this.#drawing().sides))];
    const look = buttons.length === 1 && !clicks ? { class: "vbm-major" } : undefined; // the only way on
    return buttons.map(([label], place) => button(label, () => this.answer(place), look));
  }

  /**
   * Where the student may go once nothing more is asked.
   * @param {Screen} screen
   */
  #wayOn({ verdict }) {
    const { course, stop } = this;
    const { progress, context } = course;
    const next = this.visit.try + 1;
    /** @type {(key: string, look: string, act: () => void) => HTMLElement} */
    const way = (key, look, act) =>
      button(context.tell(key), () => course.change(act), { class: look });
    if (verdict !== "wrong") return way("repeat", "vbm-minor", () => progress.begin(stop, 0));
    if (next < stop.tries.length)
      return way("again", "vbm-major", () => progress.begin(stop, next));
    return way("show", "vbm-major", () => progress.showAnswer(stop));
  }
}

/** @param {string} text */
function emphasised(text) {
  if (!text) return [];
  return text.split("**").map((part, i) => (i % 2 ? element("strong", {}, part) : part));
}
