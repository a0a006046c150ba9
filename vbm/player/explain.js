// Puts into words and marks which neighbours make up φ, σ or ψ. Python has worked them out.

/** @import { Link, Marks, Survey } from "./types" */
/** @import { Words } from "./words.js" */
/** @typedef {{ narration: string, marks: Marks, links: Link[], reasons: string[] }} Explanation */

/**
 * @param {Survey} survey
 * @param {number} v in B
 * @param {number} u outside B
 */
export function pairNumbers(survey, v, u) {
  const [sigma, phi] = [survey.values[v] ?? 0, survey.values[u] ?? 0];
  const psi = survey.psi[sigma][phi];
  const overlap = survey.overlaps[u]?.[v];
  return { sigma, phi, psi, gain: overlap?.gain ?? psi, reasons: overlap?.reasons };
}

/**
 * A vertex's value with its symbol, as in "φ 2".
 * @param {Survey} survey
 * @param {number} w
 * @param {Words} words
 */
export function scoreOf({ state, values }, w, words) {
  return `${state.sides[w] === "o" ? "φ" : "σ"} ${words.number(values[w] ?? 0)}`;
}

/**
 * @param {Survey} survey
 * @param {number} v
 * @param {Words} words
 * @returns {Explanation}
 */
export function explainVertex(survey, v, words) {
  const side = survey.state.sides[v];
  const [symbol, role, move] =
    side === "o" ? ["phi", "freed", "entering"] : ["sigma", "exposed", "leaving"];
  const value = survey.values[v];
  if (value === null) {
    const narration = words.say("vertex.barred", { v: words.names[v] });
    return { narration, marks: { [move]: [v] }, links: [], reasons: [] };
  }
  const counted = survey.counted[v] ?? [];
  const onBoundary = side === "o" ? !survey.enclosed.includes(v) : side === "b";
  const own = `${side === "o" ? "joins" : "leaves"}_${onBoundary ? "boundary" : "interior"}`;
  const values = {
    v: words.names[v],
    value,
    count: counted.length,
    own: Number(onBoundary),
    names: words.list(counted),
  };
  return {
    narration: [symbol, counted.length ? role : `${role}_none`, own]
      .map((key) => words.say(`vertex.${key}`, values))
      .join(" "),
    marks: { [role]: counted, [move]: [v] },
    links: counted.map((to) => ({ from: v, to, role: move })),
    reasons: [],
  };
}

/**
 * @param {Survey} survey
 * @param {number} v in B
 * @param {number} u outside B
 * @param {Words} words
 * @returns {Explanation}
 */
export function explainPair(survey, v, u, words) {
  const [leaver, joiner] = [explainVertex(survey, v, words), explainVertex(survey, u, words)];
  if (survey.values[v] === null) return leaver;
  if (survey.values[u] === null) return joiner;
  const { sigma, reasons = {}, ...numbers } = pairNumbers(survey, v, u);
  const values = { ...numbers, sigma: words.operand(sigma), v: words.names[v], u: words.names[u] };
  const miscounted = Object.values(reasons).flat();
  const why = Object.entries(reasons).map(([reason, vertices]) =>
    words.say(`pair.${reason}`, { ...values, names: words.list(vertices) }),
  );
  const verdict = words.say(miscounted.length ? "pair.overstated" : "pair.exact", values);
  const spoiling = miscounted.map((w) => ({ from: v, to: w === v ? u : w, role: "miscounted" }));
  // A vertex has room for one sign, and the pair keeps its own.
  const others = (/** @type {number[]} */ vertices) => vertices.filter((w) => w !== v && w !== u);
  return {
    narration: [words.say("pair.psi", values), verdict, ...why].join(" "),
    reasons: why,
    marks: {
      freed: others(joiner.marks.freed).filter((w) => !miscounted.includes(w)),
      exposed: leaver.marks.exposed,
      miscounted: others(miscounted),
      leaving: [v],
      entering: [u],
    },
    links: [...leaver.links, ...joiner.links, ...spoiling],
  };
}
