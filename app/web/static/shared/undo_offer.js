// Shows a notice of a step with a button that undoes it, for only as long as that step is the latest.

import { button, showNotice } from "./dom.js";
import { onChange, project } from "./project.js";
import { undo } from "./store.js";

const offer = button("Undo", undo);
let records = null;

export function offerUndo(text) {
  ({ records } = project);
  showNotice(text, offer);
}

onChange(() => {
  if (offer.isConnected && records !== project.records) showNotice("");
});
