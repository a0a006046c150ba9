// On a small screen the sidebar folds, so that the graph need not shrink.

const NARROW = matchMedia("(width < 1200px)");
const FOLD = '[data-testid="stSidebarCollapseButton"] button';
const UNFOLD = '[data-testid="stExpandSidebarButton"]';
// Streamlit remembers a fold in every tab, so a wide window must know that the fold was ours.
const OUR_FOLD = "vbm folded";

/** A visitor's own choice stands until the window crosses that width. */
export function foldSidebarWhenNarrow() {
  const followIfDrawn = () => {
    if (!document.querySelector(`${FOLD}, ${UNFOLD}`)) return;
    changes.disconnect();
    follow();
  };
  const changes = new MutationObserver(followIfDrawn);
  changes.observe(document.body, { childList: true, subtree: true });
  followIfDrawn(); // this script may have come last, and then nothing else will change
  NARROW.onchange = follow;
}

function follow() {
  const open = !document.querySelector(UNFOLD);
  try {
    if (NARROW.matches && open) {
      press(FOLD);
      localStorage.setItem(OUR_FOLD, "1");
    } else if (!NARROW.matches && localStorage.getItem(OUR_FOLD)) {
      if (!open) press(UNFOLD);
      localStorage.removeItem(OUR_FOLD);
    }
  } catch {} // storage may be switched off
}

/** @param {string} selector */
function press(selector) {
  /** @type {HTMLElement | null} */ (document.querySelector(selector))?.click();
}
