// The course in a file of its own: see vbm/course/handouts/course.html.

import { unpacked } from "../../player/packing.js";
import { countDoubleTapsOnce } from "../../player/taps.js";
import { Course } from "./course.js";

export async function start() {
  countDoubleTapsOnce();
  const content = await unpacked(document.getElementById("course")?.textContent ?? "");
  const main = /** @type {HTMLElement} */ (document.querySelector("main"));
  const linked = () => location.hash.slice(1) || null;
  const moved = (/** @type {string} */ part) => location.replace(`#${part}`);
  const course = new Course(main, content, linked(), { moved });
  addEventListener("hashchange", () => {
    const place = course.parts.indexOf(linked() ?? "");
    if (place >= 0 && place !== course.place) course.goTo(place);
  });
}
