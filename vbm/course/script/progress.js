// What the student has done.

import { begun, readRecord, writeRecord } from "./record.js";

/** @import { Answer, Question, Screen, Stop, Visit } from "./types" */

/** The seed of the test that the student was given, once they have begun the course. */
export function keptSeed() {
  const { kept } = readRecord();
  return Object.keys(kept.visits).length ? kept.seed : undefined;
}

export class Progress {
  /** @param {string} seed another seed is another test, but the same course */
  constructor(seed) {
    this.seed = seed;
    const { kept, trouble } = readRecord();
    this.kept = kept;
    this.trouble = trouble;
  }

  get isBegun() {
    return Object.keys(begun(this.kept.visits)).length > 0;
  }

  /** The seeds of other tests that the student has answered. */
  get otherSeeds() {
    const answered = Object.entries(this.kept.visits).filter(([, visit]) => visit.answers.length);
    const seeds = answered.flatMap(([key]) => key.split(" ").slice(1));
    return [...new Set(seeds)].filter((seed) => seed !== this.seed);
  }

  /**
   * Takes in what another tab has stored.
   * @returns {boolean} whether that is news
   */
  reread() {
    const { kept } = readRecord();
    const facts = (/** @type {typeof kept} */ { visits, name }) =>
      JSON.stringify([begun(visits), name]);
    if (this.trouble || facts(kept) === facts(this.kept)) return false;
    this.kept = kept;
    return true;
  }

  save() {
    this.trouble = writeRecord({ ...this.kept, seed: this.seed });
  }

  erase() {
    this.kept = { visits: {} };
  }

  /** @param {Stop} stop */
  at(stop) {
    const key = stop.tested ? `${stop.name} ${this.seed}` : stop.name;
    this.kept.visits[key] ??= { try: 0, answers: [] };
    const visit = this.kept.visits[key];
    visit.edition ??= stop.edition;
    // Answers to another release's questions would be marked wrongly, so only the status stays.
    if (visit.edition !== stop.edition || screensOf(stop, visit).includes(undefined)) {
      this.kept.visits[key] = { try: 0, answers: [], status: visit.status, edition: stop.edition };
    }
    return this.kept.visits[key];
  }

  /**
   * Those that the student's answers have led through, on this try.
   * @param {Stop} stop
   */
  screens(stop) {
    return /** @type {Screen[]} */ (screensOf(stop, this.at(stop)));
  }

  /** @param {Stop} stop */
  screen(stop) {
    return /** @type {Screen} */ (this.screens(stop).at(-1));
  }

  /**
   * @param {Stop} stop
   * @param {Answer} answer
   */
  answer(stop, answer) {
    const visit = this.at(stop);
    const cost = this.screen(stop).question?.costs[answer];
    if (cost !== undefined) this.kept.ownCost = Math.min(cost, this.kept.ownCost ?? cost);
    visit.answers.push(answer);
    const { verdict } = this.screen(stop);
    if (!verdict || visit.status === "first" || visit.status === "later") return;
    if (verdict === "wrong") visit.status = "missed";
    else visit.status = visit.status === "missed" ? "later" : "first";
  }

  /**
   * Puts the right answer in the wrong one's place, and earns nothing.
   * @param {Stop} stop
   */
  showAnswer(stop) {
    const visit = this.at(stop);
    visit.answers.pop();
    const question = /** @type {Question} */ (this.screen(stop).question);
    const { buttons, replies, costs, clicks } = question;
    const possible = [...buttons.keys(), ...Object.keys(clicks === "swaps" ? costs : replies)];
    const right = possible.filter((answer) => replyTo(question, answer)?.verdict === "right");
    visit.answers.push(right[0]);
    visit.shown = true;
  }

  /**
   * @param {Stop} stop
   * @param {number} number of the try
   */
  begin(stop, number) {
    Object.assign(this.at(stop), { try: number, answers: [], shown: false, sides: undefined });
  }
}

/**
 * @param {Question} question
 * @param {Answer} answer
 * @returns {Screen | undefined}
 */
export function replyTo({ buttons, replies, otherwise, costs }, answer) {
  if (typeof answer === "number") return buttons[answer]?.[1];
  return replies[costs[answer] ?? answer] ?? otherwise ?? undefined;
}

/**
 * @param {Stop} stop
 * @param {Visit} visit
 */
function screensOf(stop, visit) {
  /** @type {(Screen | undefined)[]} */
  const screens = [stop.tries[visit.try]];
  for (const answer of visit.answers) {
    const question = screens.at(-1)?.question;
    screens.push(question ? replyTo(question, answer) : undefined);
  }
  return screens;
}
