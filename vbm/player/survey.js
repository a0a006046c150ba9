// One look of the local search: φ and σ on the graph, and the best corner of the ψ table.

import { button, element } from "./dom.js";
import { explainPair, explainVertex, pairNumbers, scoreOf } from "./explain.js";
import { JourneyChart } from "./journey.js";

/** @import { Frame, PanelContext, Survey, View } from "./types" */

const MOST_VERTICES_ALL_BADGED = 12;
const LONGEST_SHORT_NAME = 4;

/**
 * Whether a vertex is in the ψ table, or ties with the best of its side.
 * @param {Survey} survey
 * @param {number} w
 */
function leads({ state, values, rows, columns }, w) {
  const side = state.sides[w] === "o" ? columns : rows;
  return side.includes(w) || values[w] === values[side[0]];
}

/** How many of φ, σ and ψ a stage has revealed; later stages show all three. */
const REVEALED = new Map([
  ["start", 0],
  ["still", 0],
  ["phi", 1],
  ["sigma", 2],
]);

export class SurveyPanel {
  /** @param {PanelContext} context */
  constructor(context) {
    const { words, refresh } = context;
    this.context = context;
    this.words = words;
    this.refresh = refresh;
    /** @type {{ v?: number, u?: number }} */
    this.selected = {};
    /** @type {Survey | null} */
    this.survey = null;
    this.title = element("h2");
    this.summary = element("p", { class: "vbm-summary" });
    this.table = element("table", { class: "vbm-psi" });
    const longNames = words.names.some((name) => name.length > LONGEST_SHORT_NAME);
    this.table.classList.toggle("vbm-long-names", longNames);
    this.seal = element("p", { class: "vbm-sealed" }, words.say("survey.sealed"));
    this.chart = new JourneyChart(words);
    this.element = element(
      "div",
      { class: "vbm-survey" },
      element("header", {}, this.title, this.summary),
      this.table,
      this.seal,
      ...["phi", "sigma", "arrow"].map((key) =>
        element("p", { class: "vbm-note vbm-meaning" }, words.say(`survey.${key}`)),
      ),
    );
  }

  reset() {
    this.selected = {};
  }

  /** @param {number | undefined} vertex */
  pick(vertex) {
    const { v, u } = this.selected;
    if (vertex === undefined) this.#select({});
    else if (this.survey?.state.sides[vertex] === "o") {
      this.#select({ v, u: u === vertex ? undefined : vertex });
    } else this.#select({ v: v === vertex ? undefined : vertex, u });
  }

  /**
   * @param {Survey} survey
   * @param {Frame} frame
   * @returns {View}
   */
  show(survey, frame, sealed = false) {
    const view = this.#look(survey, frame, sealed);
    const { journey } = survey;
    if (!journey) {
      this.chart.element.remove();
      return view;
    }
    this.chart.show(journey);
    this.element.append(this.chart.element);
    // Between looks there is no swap to choose, and the chart is the point.
    const resting = frame.stage === "still" && !view.narration;
    this.table.hidden ||= resting;
    this.summary.hidden ||= resting;
    if (resting) this.title.textContent = frame.caption;
    // A selection after the swap shows the bisection before it, which these marks do not fit.
    if (frame.stage === "swap" && view.state) return view;
    const waits = Object.entries(journey.badges).map(([w, text]) => [Number(w), text]);
    /** @type {(values?: Map<number, string>) => Map<number, string>} */
    const withWaits = (values) =>
      new Map([.../** @type {[number, string][]} */ (waits), ...(values ?? [])]);
    return {
      ...view,
      marks: { ...journey.marks, ...(view.marks ?? frame.marks) },
      badges: withWaits(view.badges),
      values: withWaits(view.values),
    };
  }

  /**
   * @param {Survey} survey
   * @param {Frame} frame
   * @param {boolean} sealed
   * @returns {View}
   */
  #look(survey, frame, sealed) {
    const { words } = this;
    // Even without its numbers, the table's order points at the best swap.
    this.table.hidden = this.summary.hidden = sealed;
    this.seal.hidden = !sealed;
    if (sealed) this.reset();
    const selecting = (this.selected.v ?? this.selected.u) !== undefined;
    const revealed = selecting ? 3 : (REVEALED.get(frame.stage) ?? 3);
    const { v, u } = selecting
      ? this.selected
      : { v: frame.marks.leaving?.[0], u: frame.marks.entering?.[0] };
    const shown = survey.rows.length * survey.columns.length;
    this.title.textContent = words.say(
      frame.stage === "swap" ? "survey.title_before" : "survey.title",
    );
    this.summary.textContent = words.say(shown ? "survey.shown" : "survey.empty", {
      shown,
      pairs: survey.pairs,
    });
    // Rebuilding for a mere selection would take the keyboard's focus out of the table.
    if (survey !== this.survey) this.#buildTable(survey);
    this.survey = survey;
    this.table.dataset.revealed = String(revealed);
    const chosen = frame.stage === "choose" || frame.stage === "swap" ? survey.chosen : null;
    for (const cell of this.table.querySelectorAll("button")) {
      const { vertices } = cell.dataset;
      cell.ariaPressed = String(vertices === [v, u].filter((w) => w !== undefined).join());
      cell.classList.toggle("vbm-chosen", vertices === chosen?.join());
    }

    // After the swap, these values no longer describe the graph.
    if (frame.stage === "swap" && !selecting) return {};
    const values = this.#values(survey, revealed);
    // A question needs them all, and a choice of them would point at its answer.
    const all =
      sealed || this.context.allValues || survey.values.length <= MOST_VERTICES_ALL_BADGED;
    const badges = all
      ? values
      : new Map([...values].filter(([w]) => w === v || w === u || leads(survey, w)));
    const view = { state: survey.state, badges, values };
    const single = v ?? u;
    if (frame.stage === "start" && !selecting && !sealed && !survey.values.includes(null)) {
      return { ...view, narration: `${frame.narration} ${words.say("survey.invitation")}` };
    }
    if (single === undefined) return view;
    const { narration, ...picture } =
      v === undefined || u === undefined
        ? explainVertex(survey, single, words)
        : explainPair(survey, v, u, words);
    return { ...view, ...picture, narration: selecting ? narration : undefined };
  }

  /** @param {{ v?: number, u?: number }} selected */
  #select(selected) {
    this.selected = selected;
    this.refresh();
  }

  /**
   * @param {Survey} survey
   * @param {number} revealed
   */
  #values(survey, revealed) {
    /** @type {Map<number, string>} */
    const badges = new Map();
    for (const [w, value] of survey.values.entries()) {
      const needs = survey.state.sides[w] === "o" ? 1 : 2;
      if (value !== null && revealed >= needs) badges.set(w, scoreOf(survey, w, this.words));
    }
    return badges;
  }

  /** @param {Survey} survey */
  #buildTable(survey) {
    const { words } = this;
    /** @type {(selection: { v?: number, u?: number }, title: string, ...content: Node[]) => Node} */
    const selector = (selection, title, ...content) => {
      const toggle = () => this.#select(made.ariaPressed === "true" ? {} : selection);
      const made = button("", toggle, { title, "data-vertices": Object.values(selection).join() });
      made.append(...content);
      return made;
    };
    /** @type {(w: number, symbol: "φ" | "σ") => Node} */
    const heading = (w, symbol) =>
      element(
        "th",
        { scope: symbol === "φ" ? "col" : "row" },
        selector(
          symbol === "φ" ? { u: w } : { v: w },
          words.names[w],
          element("b", {}, words.names[w]),
          element("small", {}, scoreOf(survey, w, words)),
        ),
      );
    /** @type {(v: number, u: number) => Node} */
    const cell = (v, u) => {
      const { psi, gain } = pairNumbers(survey, v, u);
      const title = words.say("survey.cell", { v: words.names[v], u: words.names[u], psi, gain });
      const estimate = psi === gain ? [] : [element("i", {}, `${words.number(psi)}→`)];
      const content = selector(
        { v, u },
        title,
        ...estimate,
        element("span", {}, words.number(gain)),
      );
      return element("td", gain > 0 ? { class: "vbm-gains" } : {}, content);
    };
    const corner = element("td", { class: "vbm-note" }, words.say("survey.corner"));
    this.table.replaceChildren(
      element("tr", {}, corner, ...survey.columns.map((u) => heading(u, "φ"))),
      ...survey.rows.map((v) =>
        element("tr", {}, heading(v, "σ"), ...survey.columns.map((u) => cell(v, u))),
      ),
    );
  }
}
