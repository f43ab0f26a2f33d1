// The list of packs: the project's own files, and then the installed codes and methods by their titles.

import { fill, h } from "../shared/dom.js";
import { rulesLink } from "./address.js";
import { fileNames, isDraft } from "./pack_texts.js";
import { provisionalTag } from "./rule_markup.js";

export const packList = h("div.scrolled", { id: "pack-list" });
let shown = "";

export function drawPackList({ library, file, pack, pane }) {
  const own = fileNames().map((name) => library.files.find((each) => each.name === name) ?? { name, title: name });
  const installed = library.packs
    .filter(({ ref }) => !library.files.some((each) => each.pack?.ref === ref))
    .sort((one, other) => one.title.localeCompare(other.title));
  const entry = (pane, query, isOpen, ...content) =>
    h(
      "a.entry",
      { href: rulesLink(pane, query), "data-key": query.file ?? query.pack, "aria-current": isOpen && "true" },
      h("span", {}, content),
    );
  const ofFile = ({ name, title, pack }) =>
    entry(
      isDraft(name) && pane !== "form" ? "text" : pane,
      { file: name },
      name === file,
      title,
      isDraft(name) ? [" ", h("span.tag.fail", {}, "draft")] : provisionalTag(pack),
      title !== name && h("code", {}, name),
    );
  const ofPack = (each) =>
    entry(
      pane === "form" ? "sheet" : pane,
      { pack: each.ref },
      !file && each.id === pack?.id,
      each.title,
      provisionalTag(each),
    );
  const sections = [
    h(
      "section",
      {},
      h("h2", {}, "In this project"),
      own.length
        ? own.map(ofFile)
        : h("p.quiet", {}, "No pack yet. Start an annex, or drop a pack's file on the page."),
    ),
    h("section", {}, h("h2", {}, "Codes"), installed.filter(({ method }) => !method).map(ofPack)),
    h("section", {}, h("h2", {}, "Methods"), installed.filter(({ method }) => method).map(ofPack)),
  ];
  // A link that is made anew between a press and its release is not followed.
  const next = sections.map(({ outerHTML }) => outerHTML).join("");
  if (next === shown) return;
  shown = next;
  fill(packList, sections);
  packList.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" });
}
