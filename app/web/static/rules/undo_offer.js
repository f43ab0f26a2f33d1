// Shows a notice of a step with a button that undoes it, for only as long as that step is the latest.

import { button, showNotice } from "../shared/dom.js";
import { project } from "../shared/project.js";
import { undo } from "../shared/store.js";

const offer = button("Undo", undo);
let records = null;

export function offerUndo(text) {
  ({ records } = project);
  showNotice(text, offer);
}

export function withdrawStaleOffer() {
  if (offer.isConnected && records !== project.records) showNotice("");
}
