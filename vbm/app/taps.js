// Makes a double tap count once where its first half can put another control under the finger:
// "Read it as…" and "Race it" turn into their opposites, and a list closes over a checkbox.

const DOUBLE_TAP_MS = 500;
const DOUBLE_TAP_REACH = 24; // pixels
const PARTS_OF_A_TAP = ["pointerdown", "mousedown", "pointerup", "mouseup", "click", "dblclick"];
const GUARDED_PAGE = ".st-key-workspace";
const GUARDED_PARTS = ".st-key-notices, .st-key-rule_examples, .st-key-rule_options";
// Two taps on one of these are meant: they repeat a step, make a gesture or select a word.
const TAKES_BOTH = `[data-repeatable], [data-testid="stNumberInput"], canvas, textarea,
  input[type="text"]:not([role="combobox"]), p:not(:is(button, label) *)`;

/** @type {PointerEvent | null} The last press that counted, if it was on something guarded. */
let last = null;
let ignoring = false;

export function ignoreSecondTaps() {
  addEventListener("pointerdown", notePress, { capture: true });
  for (const type of PARTS_OF_A_TAP) addEventListener(type, dropIfIgnored, { capture: true });
  // The browser cancels a press that becomes a scroll, which is no tap.
  addEventListener("pointercancel", () => {
    last = null;
  });
}

/** @param {PointerEvent} press */
function notePress(press) {
  ignoring = last !== null && isUnmeant(last, press);
  if (ignoring) return;
  const target = /** @type {Element} */ (press.target);
  last = document.querySelector(GUARDED_PAGE) || target.closest(GUARDED_PARTS) ? press : null;
}

/** @param {Event} event */
function dropIfIgnored(event) {
  // A click from the keyboard or from a script has no count.
  if (!ignoring || (event.type === "click" && !(/** @type {UIEvent} */ (event).detail))) return;
  event.stopImmediatePropagation();
  event.preventDefault();
}

/**
 * @param {PointerEvent} first
 * @param {PointerEvent} second
 */
function isUnmeant(first, second) {
  const apart = Math.hypot(second.clientX - first.clientX, second.clientY - first.clientY);
  if (second.timeStamp - first.timeStamp > DOUBLE_TAP_MS || apart > DOUBLE_TAP_REACH) return false;
  const control = /** @type {Element} */ (second.target).closest(TAKES_BOTH);
  return !control?.contains(/** @type {Element} */ (first.target));
}
