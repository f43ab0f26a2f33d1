// Takes packs that are dropped on the page, saves one as a file, and removes one from the project.

import { showNotice } from "../shared/dom.js";
import { saveBlob } from "../shared/download_dialog.js";
import { connections } from "../shared/project.js";
import { rulesLink } from "./address.js";
import { writeEdits } from "./form_edits.js";
import { addTexts, checkedLibrary, drafts, isDraft, lastLibrary, removeText, textOf } from "./pack_texts.js";
import { offerUndo } from "../shared/undo_offer.js";

// The server's own limit on a pack's file.
const MOST_BYTES = 1e6;

// The server reads only plain names that end in .yaml or .yml, and the page has no way to rename a file.
function plainName(name) {
  const [, stem, ending] = /^(.*?)(\.ya?ml|\.json|)$/is.exec(name);
  const plain = stem.replace(/[^\p{L}\p{N}_ ().+-]|^[ ().+-]|^$/gu, "_").slice(0, 90);
  return plain + (/ya?ml/i.test(ending) ? ending : ".yaml");
}

export async function takePacks(dropped) {
  const texts = {};
  for (const [name, text] of Object.entries(dropped)) {
    if (new Blob([text]).size > MOST_BYTES) throw new Error(`${name} is more than 1 MB, the most for a pack's file.`);
    if (plainName(name) in texts) throw new Error(`${name} would take the name of another of these files. Rename it.`);
    texts[plainName(name)] = text.replace(/\r\n?/g, "\n");
  }
  const names = Object.keys(texts);
  const replaced = names.filter((name) => ![undefined, texts[name]].includes(textOf(name)));
  if ((await addTexts(texts, `add ${names.join(", ")}`)) && replaced.length)
    offerUndo(`Replaced the project's own text of ${replaced.join(", ")}.`);
  const faulty = names.find(isDraft);
  location.hash = rulesLink(faulty ? "text" : "changes", { file: faulty ?? names[0] });
}

export async function savePack(name) {
  // The text is saved even if the server does not answer.
  const library = await writeEdits()
    .then(checkedLibrary)
    .catch(() => null);
  saveBlob(name, new Blob([textOf(name)], { type: "application/octet-stream" }));
  const { errors, needs } = library?.files.find((file) => file.name === name) ?? {};
  if (!errors) showNotice(`Saved ${name} as it stands. It could not be checked.`);
  else if (errors.length) showNotice(`Saved ${name} with its errors. The command line will refuse it.`);
  else {
    const beside = needs.length ? ` with ${needs.join(", ")}` : "";
    showNotice(`Saved ${name}. Put it in a folder${beside}, and give the command line --rules FOLDER.`);
  }
}

export async function removePack(name) {
  const [before, draftsBefore] = [lastLibrary().packs, drafts()];
  await removeText(name);
  const gone = before.filter(({ id }) => !lastLibrary().packs.some((pack) => pack.id === id));
  const isUnder = ({ code, method }) =>
    gone.some((pack) =>
      pack.method ? [pack.id, pack.method].includes(method) : String(code).split("@")[0] === pack.id,
    );
  const orphans = connections().filter(([, record]) => isUnder(record.case)).length;
  const broken = Object.keys(drafts()).filter((other) => !(other in draftsBefore));
  const consequences = [
    broken.length > 0 && ` Without it these do not load: ${broken.join(", ")}.`,
    orphans > 0 && ` Connections that can no longer be checked: ${orphans}.`,
  ];
  offerUndo(`Removed ${name}.${consequences.filter(Boolean).join("")}`);
}
