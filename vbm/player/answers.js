// The fields in which a prediction is given: a number, some vertices or a swap.

import { groupsOf } from "./candidates.js";
import { element } from "./dom.js";
import { scoreOf } from "./explain.js";

/** @import { AnswerField, Marks, Panel, Question, Round, Survey } from "./types" */
/** @import { Words } from "./words.js" */

/**
 * @param {Question} question
 * @param {Panel} panel
 * @param {Words} words
 * @returns {AnswerField}
 */
export function answerField({ topic, about }, panel, words) {
  const [round, survey] = [/** @type {Round} */ (panel), /** @type {Survey} */ (panel)];
  if (topic === "rcl") return verticesField(round, words);
  if (topic === "swap") return swapField(survey, words);
  const field = numberField(words);
  if (topic === "rcl_size") field.element.prepend(tallies(round, words));
  // Only where the prompt names them: the best gain is about a pair that is yet to be found.
  return { ...field, marks: () => (topic === "best" ? {} : marksOf(about, panel)) };
}

/**
 * @param {number[]} vertices those that a question is about
 * @param {Panel} panel
 * @returns {Marks}
 */
export function marksOf(vertices, panel) {
  if (panel.kind !== "survey") return { asked: vertices };
  const role = (/** @type {number} */ v) => (panel.state.sides[v] === "o" ? "entering" : "leaving");
  return Object.fromEntries(vertices.map((v) => [role(v), [v]]));
}

/**
 * @param {Words} words
 * @returns {AnswerField}
 */
function numberField(words) {
  // Not type=number, which refuses a decimal comma in some languages and a point in others.
  const input = element("input", { type: "text", autocomplete: "off", size: 8 });
  return {
    element: element("div", {}, element("label", {}, words.say("quiz.answer"), input)),
    lacking: "needs_number",
    value() {
      const typed = input.value.trim().replace(",", ".").replace(/[−–]/, "-");
      return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(typed) ? Number(typed) : undefined;
    },
  };
}

/**
 * @param {Round} round
 * @param {Words} words
 */
function tallies(round, words) {
  const counts = groupsOf(round).map(([f, { length }]) =>
    element("span", {}, words.say("quiz.tally", { f, size: length })),
  );
  return Object.assign(fieldset(words.say("quiz.tallies"), counts), { className: "vbm-tallies" });
}

/**
 * @param {Round} round
 * @param {Words} words
 * @returns {AnswerField}
 */
function verticesField(round, words) {
  // In the graph's order: sorted by f, the answer would stand in one block.
  const candidates = groupsOf(round)
    .flatMap(([f, vertices]) =>
      vertices.map((v) => ({ v, f, box: element("input", { type: "checkbox" }) })),
    )
    .sort((a, b) => a.v - b.v);
  const ticked = () => candidates.filter(({ box }) => box.checked).map(({ v }) => v);
  const labels = candidates.map(({ v, f, box }) =>
    element(
      "label",
      { "data-vertices": v },
      box,
      words.names[v],
      element("small", {}, ` f = ${words.number(f)}`),
    ),
  );
  return {
    element: fieldset(words.say("quiz.members"), labels),
    lacking: "needs_vertices",
    value: () => (ticked().length ? ticked() : undefined),
    marks: () => ({ rcl: ticked() }),
    pick(vertex) {
      for (const { v, box } of candidates) if (v === vertex) box.checked = !box.checked;
    },
  };
}

/**
 * @param {Survey} survey
 * @param {Words} words
 * @returns {AnswerField}
 */
function swapField(survey, words) {
  const { values, state } = survey;
  const [leaver, joiner] = [0, 1].map(() => element("select", {}, new Option("", "")));
  const listOf = (/** @type {number} */ w) => (state.sides[w] === "o" ? joiner : leaver);
  for (const [w, value] of values.entries()) {
    if (value === null) continue;
    listOf(w).add(new Option(`${words.names[w]} (${scoreOf(survey, w, words)})`, String(w)));
  }
  const chosen = (/** @type {HTMLSelectElement} */ list) =>
    list.value ? [Number(list.value)] : [];
  return {
    element: fieldset(words.say("quiz.pair"), [
      element("label", {}, words.say("quiz.leaver"), leaver),
      element("label", {}, words.say("quiz.joiner"), joiner),
    ]),
    lacking: "needs_pair",
    value: () =>
      leaver.value && joiner.value ? [...chosen(leaver), ...chosen(joiner)] : undefined,
    marks: () => ({ leaving: chosen(leaver), entering: chosen(joiner) }),
    pick(vertex) {
      if (values[vertex] !== null) listOf(vertex).value = String(vertex);
    },
  };
}

/**
 * @param {string} title
 * @param {HTMLElement[]} fields
 */
function fieldset(title, fields) {
  return element("fieldset", {}, element("legend", { class: "vbm-note" }, title), ...fields);
}
