// Keeps the texts of the project's own packs: in `packs` those that load, and in `drafts` later ones that may not.
//
// Every request carries `packs`, so a text goes there only once the server has loaded it.

import { requestJson } from "../shared/api_client.js";
import { same } from "../shared/patches.js";
import { commit, packFiles, project } from "../shared/project.js";

// A text is checked once the typing has paused for this many ms.
const CHECK_DELAY = 200;

export const drafts = () => project.records.drafts ?? {};
export const fileNames = () => Object.keys({ ...packFiles(), ...drafts() }).sort();
export const textOf = (name) => (fileNames().includes(name) ? (drafts()[name] ?? packFiles()[name]) : undefined);
export const isDraft = (name) => Object.hasOwn(drafts(), name);
export const hasEarlierText = (name) => isDraft(name) && Object.hasOwn(packFiles(), name);

const texts = () => ({ pack_files: packFiles(), drafts: drafts() });
const textsOf = ({ pack_files, drafts }) => ({ pack_files, drafts });
const without = (files, name) => Object.fromEntries(Object.entries(files).filter(([other]) => other !== name));
const unlessEmpty = (files) => (Object.keys(files).length ? files : undefined);
const store = ({ pack_files, drafts }, options) =>
  commit({ packs: unlessEmpty(pack_files), drafts: unlessEmpty(drafts) }, options);

// `known` is the server's latest `library`, and the texts that it is `of`.
let [known, checking, typed, seen, restored] = [{ library: { files: [], packs: [] } }, null, null, null, false];

export const lastLibrary = () => known.library;
export const isChecked = () => same(known.of, texts());
// The packs in the server's own folders may have changed.
export const forgetLibrary = () => (known = { library: known.library });

// Notes a change of the project, and returns whether it changed these texts.
export function noteChange(cause) {
  if (same(seen, texts())) return false;
  [seen, restored] = [texts(), cause === "undo"];
  return true;
}

// Returns the server's account of the texts as they now stand, and moves each to where it belongs.
export async function checkedLibrary() {
  while (!isChecked()) await (checking ??= check().finally(() => (checking = null)));
  return known.library;
}

async function check() {
  while (typed && performance.now() < typed.time + CHECK_DELAY)
    await new Promise((resume) => setTimeout(resume, typed.time + CHECK_DELAY - performance.now()));
  const asked = texts();
  const library = await requestJson("POST", "rules/library", asked);
  if (!same(asked, texts())) return;
  // A draft that an undo brought back is left as one, or that step could never be undone. Another tab sees to its own.
  const stays = restored && Object.keys(asked.pack_files).every((name) => name in library.pack_files);
  known = { library, of: stays ? asked : textsOf(library) };
  if (!stays) store(library, typed?.options ?? { label: "check the project's packs" });
  typed = null;
}

// Takes into use the drafts that have no errors.
export function useDrafts() {
  if (!isChecked()) return;
  known = { ...known, of: textsOf(known.library) };
  store(known.library, { label: "use a pack's latest text" });
}

// Keeps what was typed at once, as a draft.
export function editText(name, text) {
  const options = { label: `edit ${name}`, cause: "typing", field: `pack ${name}` };
  typed = { time: performance.now(), options };
  const others = without(drafts(), name);
  store(
    { pack_files: packFiles(), drafts: text === packFiles()[name] ? others : { ...others, [name]: text } },
    options,
  );
}

// Makes a change, and what follows from it for the other files, as one step. Returns whether anything changed.
async function changeTexts(change, label) {
  for (;;) {
    const [before, { id }] = [texts(), project];
    // Without an answer the change is made all the same, and is checked when the server next answers.
    const library = await requestJson("POST", "rules/library", change(before)).catch(() => null);
    if (id !== project.id) return false;
    if (!same(before, texts())) continue;
    if (library) known = { library, of: textsOf(library) };
    return store(library ?? change(before), { label });
  }
}

export const addTexts = (added, label) =>
  changeTexts(({ pack_files, drafts }) => ({ pack_files, drafts: { ...drafts, ...added } }), label);

export const removeText = (name) =>
  changeTexts(
    ({ pack_files, drafts }) => ({ pack_files: without(pack_files, name), drafts: without(drafts, name) }),
    `remove ${name}`,
  );

export const discardDraft = (name) =>
  changeTexts(
    ({ pack_files, drafts }) => ({ pack_files, drafts: without(drafts, name) }),
    `go back to the earlier text of ${name}`,
  );

// Posts to one of the view's routes, with the packs that are in use.
export const askRules = (route, body, signal) =>
  requestJson("POST", `rules/${route}`, { pack_files: packFiles(), ...body }, signal);
