// The player in a saved lesson: see vbm/course/handouts/lesson.html.

import { element } from "./dom.js";
import { library } from "./libraries.js";
import { unpacked } from "./packing.js";
import { openPayload } from "./payload.js";
import { Player } from "./player.js";
import { countDoubleTapsOnce } from "./taps.js";

export async function start() {
  countDoubleTapsOnce();
  const vis = await library("vis");
  const tabs = [...document.querySelectorAll("nav button")];
  /** @type {Map<Element, import("./types").Opening>} */
  const places = new Map();
  /** @type {Player | undefined} */
  let player;

  /** @param {Element} tab */
  async function open(tab) {
    const scene = document.getElementById(tab.getAttribute("data-scene") ?? "");
    const main = /** @type {HTMLElement} */ (document.querySelector("main"));
    for (const other of tabs) other.ariaCurrent = other === tab ? "page" : null;
    const payload = await openPayload(scene?.textContent ?? "");
    if (!tab.ariaCurrent) return; // another tab was clicked meanwhile
    player?.destroy();
    const host = {
      moved: (/** @type {import("./types").Opening} */ { step }) => places.set(tab, { step }),
    };
    player = new Player(main, vis, payload, host, places.get(tab));
    if (player.payload.chart) requestAnimationFrame(() => setTimeout(runPlotly));
  }

  for (const tab of tabs) tab.addEventListener("click", () => open(tab));
  matchMedia("(prefers-color-scheme: dark)").onchange = () => player?.restyle();
  await open(tabs[0]);
}

/** It takes longer to load than all the rest, so it waits as text until a curve needs it. */
async function runPlotly() {
  const waiting = document.getElementById("plotly");
  if (!waiting) return;
  waiting.remove();
  document.body.append(element("script", {}, await unpacked(waiting.textContent ?? "")));
}
