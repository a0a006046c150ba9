// Arrow keys and space work from anywhere on the page, unless a control needs them itself.

/** @import { Timeline } from "./timeline.js" */

const TAKES_ARROWS =
  "input, textarea, select, [contenteditable], [role=slider], [role=radio], [role=listbox], " +
  "[role=menu], [role=dialog], [role=tab]";
const TAKES_SPACE = `${TAKES_ARROWS}, button, summary`;

/**
 * @param {HTMLElement} root
 * @param {Timeline} timeline
 * @param {AbortSignal} signal
 */
export function listenToKeys(root, timeline, signal) {
  /** @type {Record<string, () => void>} */
  const moves = {
    ArrowLeft: () => timeline.advance(-1),
    ArrowRight: () => timeline.advance(1),
    Home: () => timeline.goTo(0),
    End: () => timeline.goTo(timeline.last),
    " ": () => timeline.toggle(),
  };
  /** @param {KeyboardEvent} event */
  const onKey = (event) => {
    const target = /** @type {Element} */ (event.target);
    const taken = target.closest(event.key === " " ? TAKES_SPACE : TAKES_ARROWS);
    const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    if (!moves[event.key] || modified || (taken && !taken.closest(".vbm-scrubber"))) return;
    event.preventDefault();
    moves[event.key]();
  };
  document.addEventListener("keydown", onKey, { signal });

  // After the mouse has used a control, the keys go back to stepping.
  /** @param {MouseEvent} event */
  const onClick = ({ detail: clicks, target }) => {
    if (clicks && !(/** @type {Element} */ (target).closest("select"))) {
      root.focus({ preventScroll: true });
    }
  };
  root.addEventListener("click", onClick, { signal, capture: true });
}
