// Says above every view which texts of the project's packs the results are not under.

import { fill, h } from "../shared/dom.js";
import { rulesLink } from "./address.js";
import { unwrittenFiles, writeEdits } from "./form_edits.js";
import { checkedLibrary, drafts, hasEarlierText, isDraft } from "./pack_texts.js";

const notice = h("div", { id: "draft-notice", role: "status" });
document.querySelector("main").before(notice);
let shown = "";

export const standingOf = (name) =>
  hasEarlierText(name) || !isDraft(name)
    ? `Your latest text of ${name} is not in use. Results are under an earlier text of it.`
    : `${name} is a draft, and no result is under it.`;

// `except` is a file that is being edited, and whose standing is given beside it.
export function drawDraftNotice(except) {
  const names = [...new Set([...Object.keys(drafts()), ...unwrittenFiles()])].filter((name) => name !== except);
  const next = JSON.stringify(names.map(standingOf));
  if (next === shown) return;
  shown = next;
  const line = (file) =>
    h("p.notice", {}, standingOf(file), " ", h("a", { href: rulesLink("text", { file }) }, "Open the draft"));
  fill(notice, names.map(line));
}

// Waits until all that has been typed in a pack is in use or is known to be a draft. Returns what to say of the drafts.
export async function settledPacks() {
  await writeEdits();
  if (Object.keys(drafts()).length) await checkedLibrary();
  return Object.keys(drafts()).map(standingOf).join(" ");
}
