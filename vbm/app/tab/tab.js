// The first component of every page. It carries the tab's requests, and works our plain buttons.

import { library } from "../../player/libraries.js";
import { countDoubleTapsOnce } from "../../player/taps.js";
import { copyLink } from "./clipboard.js";
import { askForFile, saveFiles } from "./files.js";
import { followHistory } from "./history.js";
import { holdLinksAfterTyping } from "./notes.js";
import { connect } from "./requests.js";
import { foldSidebarWhenNarrow } from "./sidebar.js";

/** @import { Delivery } from "./files.js" */

let page = "";

foldSidebarWhenNarrow();
followHistory();
holdLinksAfterTyping();
countDoubleTapsOnce('[data-repeats], [data-testid^="stNumberInputStep"]');

// A browser's translation replaces text nodes, and React would go on updating the old ones.
document.body.translate = false;

document.addEventListener("click", ({ target }) => {
  const button = /** @type {Element} */ (target).closest("button");
  if (button?.matches(".vbm-copy")) copyLink(button);
  if (button?.matches(".vbm-download")) askForFile(button);
});

/**
 * @param {{
 *   data: { page: string, files: Delivery[] },
 *   setStateValue(name: string, value: unknown): void,
 * }} component
 */
export function mount({ data, setStateValue }) {
  connect(setStateValue, data.page !== page);
  page = data.page;
  if (page !== "course") library("vis").catch(reportError); // while the server builds the scene
  saveFiles(data.files);
}
