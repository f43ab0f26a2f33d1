// Has the server write what is typed in the form into the annex's text. An edit is kept until that is done.

import { showNotice } from "../shared/dom.js";
import { project } from "../shared/project.js";
import { askRules, editText, textOf } from "./pack_texts.js";

// The edits that are not yet in a text, as {header, parameters, project}, by file name.
const unwritten = new Map();
let [writing, listener] = [null, () => {}];

// Sets the function that is told of each text `before` and after an edit. There is none after one that is refused.
export const onWritten = (told) => (listener = told);

export const unwrittenFiles = () =>
  [...unwritten].flatMap(([file, edits]) => (edits.project === project.id ? [file] : []));
addEventListener("beforeunload", (event) => unwrittenFiles().length && event.preventDefault());

export const unwrittenEdits = (file) => unwritten.get(file) ?? { header: {}, parameters: {} };

// `group` is "header" or "parameters".
export function noteEdit(file, group, key, value) {
  const edits = unwrittenEdits(file);
  unwritten.set(file, { ...edits, [group]: { ...edits[group], [key]: value }, project: project.id });
}

export async function writeEdits() {
  while (unwritten.size) await (writing ??= writeNext().finally(() => (writing = null)));
}

async function writeNext() {
  const [file, edits] = unwritten.entries().next().value;
  const { header, parameters } = edits;
  const textNow = () => (edits.project === project.id ? textOf(file) : undefined);
  const before = textNow();
  if (before === undefined) return unwritten.delete(file);
  const { text, refusal } = await askRules("write", { text: before, header, parameters });
  if (textNow() !== before) return;
  if (unwritten.get(file) === edits) unwritten.delete(file);
  if (refusal) {
    showNotice(
      `${refusal} What you last typed for ${Object.keys({ ...header, ...parameters }).join(", ")} is not in it.`,
    );
    return listener(before, null);
  }
  listener(before, text);
  editText(file, text);
}
