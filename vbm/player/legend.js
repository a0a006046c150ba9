import { element, icon } from "./dom.js";
import { looks, SIDES } from "./looks.js";

/**
 * The roles that a picture shows, and no others.
 * @param {import("./types").Picture} picture
 */
export function rolesIn({ state, marks, links = [], cutEdges }) {
  return [
    ...Object.keys(SIDES)
      .filter((side) => state.sides.includes(side))
      .map((side) => SIDES[side]),
    ...(cutEdges && state.cost ? ["cut"] : []),
    ...Object.keys(marks).filter((role) => marks[role].length),
    ...links.map(({ role }) => role).filter((role) => role === "supposed"),
  ];
}

/**
 * @param {string[]} roles
 * @param {import("./types").Palette} colours
 * @param {{ say(key: string): string }} words
 */
export function legend(roles, colours, words) {
  const shapes = looks(colours);
  const sides = Object.values(SIDES);
  return roles.map((role) =>
    element(
      "li",
      {},
      icon(shapes[role], sides.includes(role) ? 22 : 29),
      words.say(`roles.${role}`),
    ),
  );
}
