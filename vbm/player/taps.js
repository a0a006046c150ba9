// Makes a double tap count once. Its second half would press whatever the first put in that place.

import { element } from "./dom.js";

export const DOUBLE_TAP_MS = 500; // the usual limit on Windows and macOS
const [MOUSE_REACH, FINGER_REACH] = [8, 22]; // pixels
const CONTROLS = "a, button, label, summary, [role=option], [data-vertex]";
const PRESSES = ["pointerdown", "pointerup", "mousedown", "mouseup", "click", "dblclick"];

/**
 * Guards every control of the document. Call it once.
 * @param {string} repeating selects the controls that are meant to be pressed again and again
 */
export function countDoubleTapsOnce(repeating = "[data-repeats]") {
  let pointerType = "mouse"; // Safari's clicks do not say
  const listen = { capture: true };
  addEventListener("pointerdown", (down) => ({ pointerType } = down), listen);
  /** @param {MouseEvent} click */
  const onClick = ({ target, detail, clientX, clientY }) => {
    const pressed = /** @type {Element} */ (target);
    const byPointer = detail > 0;
    if (byPointer && pressed.closest(CONTROLS) && !pressed.closest(`${repeating}, [type=text]`)) {
      shield({ target, clientX, clientY, pointerType });
    }
  };
  /** @param {KeyboardEvent} event */
  const onKey = (event) => {
    const held = event.key === "Enter" && event.repeat;
    if (held && !(/** @type {Element} */ (event.target).closest(`${repeating}, textarea`))) {
      swallow(event);
    }
  };
  addEventListener("click", onClick, listen);
  addEventListener("keydown", onKey, listen);
}

/**
 * Covers the spot that was pressed with an unseen disc, for as long as a second tap may take.
 * @param {Pick<PointerEvent, "target" | "clientX" | "clientY" | "pointerType">} press
 */
export function shield({ target, clientX, clientY, pointerType }) {
  const reach = pointerType === "mouse" ? MOUSE_REACH : FINGER_REACH;
  const { cursor } = getComputedStyle(/** @type {Element} */ (target));
  // Streamlit's menus make the rest of the page inert, except for what is marked as above them.
  const disc = element("div", { "data-react-aria-top-layer": "true" });
  disc.style.cssText = `position: fixed; z-index: 2147483647; border-radius: 50%;
    left: ${clientX - reach}px; top: ${clientY - reach}px; padding: ${reach}px;
    cursor: ${cursor}; -webkit-tap-highlight-color: transparent; touch-action: manipulation`;
  disc.onclick = swallow; // or a phone would give the tap to the nearest control
  const listening = new AbortController();
  const listen = { capture: true, signal: listening.signal };
  const lift = () => {
    disc.remove();
    listening.abort();
  };
  /** @param {Event} event */
  const onPress = (event) => {
    if (event.target === disc) swallow(event);
    else if (event.type === "pointerdown") lift(); // the next press is then no second half
  };
  for (const type of PRESSES) addEventListener(type, onPress, listen);
  addEventListener("keydown", lift, listen);
  (document.fullscreenElement ?? document.body).append(disc);
  setTimeout(lift, DOUBLE_TAP_MS);
}

/** @param {Event} event */
function swallow(event) {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/**
 * Calls `tapped` for a press that ends where it began, and so not for a drag or a scroll.
 * Unlike a click, it comes even where a drawing library keeps the press for itself.
 * @param {HTMLElement} area
 * @param {(up: PointerEvent) => void} tapped
 */
export function onTap(area, tapped) {
  let press = new AbortController();
  area.addEventListener("pointerdown", (down) => {
    press.abort(); // a second finger makes it a pinch
    if (!down.isPrimary || down.button !== 0) return;
    press = new AbortController();
    /** @param {PointerEvent} up */
    const onEnd = (up) => {
      press.abort();
      const moved = Math.hypot(up.clientX - down.clientX, up.clientY - down.clientY);
      if (up.type === "pointerup" && moved < MOUSE_REACH) tapped(up);
    };
    // On the window, since plotly covers the page while the mouse is down.
    addEventListener("pointerup", onEnd, { signal: press.signal });
    addEventListener("pointercancel", onEnd, { signal: press.signal });
  });
}
