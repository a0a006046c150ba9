// The last page: how each of the eight outcomes went, to save or to print.

import { button, element, saveFile, table } from "../../player/dom.js";
import { startAfresh } from "./afresh.js";

/** @import { Course } from "./course.js" */
/** @import { Status, Stop } from "./types" */

/** @type {Record<Status, string>} */
export const SIGNS = { first: "✓", later: "↻", missed: "✗", skipped: "–" };

const SAVED_STYLE = `body { max-width: 50em; margin: 2em auto; padding: 0 1em; font: 15px/1.4 sans-serif; }
table { border-collapse: collapse; } ul { margin: 0; padding: 0; list-style: none; }
th, td { padding: 0.4em; border-top: 1px solid #999; text-align: left; vertical-align: top; }`;

/** @param {Course} course */
export function result(course) {
  const { progress, context } = course;
  const { tell } = context;
  const name = element("input", { type: "text", autocomplete: "name" });
  name.value = progress.kept.name ?? "";
  // On paper, the field would cut a long name short.
  const printedName = element("bdi", { class: "vbm-name" }, name.value);
  name.oninput = () => {
    progress.kept.name = printedName.textContent = name.value;
    progress.save();
  };
  const save = button(tell("result.save"), () => saveAsFile(course, name.value));
  const tools = [save, button(tell("result.print"), () => print()), startAfresh(course)];
  return element(
    "div",
    { class: "vbm-result", tabindex: 0, role: "region", "aria-label": tell("result.title") },
    element("h2", {}, tell("result.title")),
    element(
      "div",
      { class: "vbm-answers" },
      element("label", {}, `${tell("result.name")} `, name, printedName),
      ...tools,
    ),
    ...report(course),
    challenge(course),
  );
}

/** @param {Course} course */
function challenge({ host, context: { tell } }) {
  const way = host.ownRule
    ? element("a", { href: host.ownRule }, tell("result.own_rule"))
    : tell("result.in_the_app");
  return element("p", { class: "vbm-challenge" }, `${tell("result.challenge")} `, way);
}

/** @param {Course} course */
function report({ content, progress, context: { tell } }) {
  const statusOf = (/** @type {Stop} */ stop) => progress.at(stop).status ?? "skipped";
  const totals = Object.keys(SIGNS).map((status) => [
    status,
    content.stops.filter((stop) => statusOf(stop) === status).length,
  ]);
  const rows = Object.entries(content.outcomes).map(([number, outcome]) => {
    const cells = [false, true].map((tested) => {
      const stops = content.stops.filter(
        (s) => s.outcome === Number(number) && s.tested === tested,
      );
      const items = stops.map((stop) => {
        const status = statusOf(stop);
        const words = element(
          "b",
          { "data-status": status },
          `${SIGNS[status]} ${tell(`status.${status}`)}`,
        );
        return element("li", {}, `${stop.title}: `, words);
      });
      return element("td", {}, element("ul", {}, ...items));
    });
    return element("tr", {}, element("th", { scope: "row" }, `${number}. ${outcome}`), ...cells);
  });
  const headings = ["outcome", "course", "test"].map((key) => tell(`result.${key}`));
  const total = tell("result.total", {
    total: content.stops.length,
    ...Object.fromEntries(totals),
  });
  const about = [tell("result.self_check"), tell("result.seed", { seed: content.seed })];
  for (const seed of progress.otherSeeds) about.push(tell("result.other_seed", { seed }));
  return [
    element("p", { role: "status" }, total),
    element("p", {}, about.join(" ")),
    table(headings, rows),
  ];
}

/**
 * @param {Course} course
 * @param {string} name
 */
function saveAsFile(course, name) {
  const { tell } = course.context;
  const title = tell("result.title");
  const page = element(
    "html",
    { lang: document.documentElement.lang },
    element(
      "head",
      {},
      element("meta", { charset: "utf-8" }),
      element("title", {}, title),
      element("style", {}, SAVED_STYLE),
    ),
    element(
      "body",
      {},
      element("h1", {}, title),
      element("p", {}, `${tell("result.name")}: `, element("bdi", {}, name)),
      ...report(course),
    ),
  );
  saveFile(new Blob([`<!doctype html>${page.outerHTML}`], { type: "text/html" }), "result.html");
}
