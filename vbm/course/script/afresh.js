// The button that erases the student's progress, once they have confirmed it.

import { button, element } from "../../player/dom.js";

/** @import { Course } from "./course.js" */

/** @param {Course} course */
export function startAfresh(course) {
  const { tell } = course.context;
  const place = element("span", { class: "vbm-afresh" });
  /** @type {(harmless: HTMLElement, ...others: HTMLElement[]) => void} */
  const offer = (harmless, ...others) => {
    place.replaceChildren(...others, harmless);
    harmless.focus();
  };
  const erase = button(tell("afresh.erase"), () => {
    course.progress.erase();
    course.goTo(0);
  });
  // The harmless choice takes the pressed button's place, under the finger and the keyboard.
  const keep = button(tell("afresh.keep"), () => offer(start));
  const start = button(tell("afresh.start"), () => offer(keep, erase));
  place.append(start);
  return place;
}
