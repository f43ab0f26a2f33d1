// Asks for a new annex's parent, title and id, and adds it to the project.

import { button, h } from "../shared/dom.js";
import { rulesLink } from "./address.js";
import { parentOptions } from "./form_pane.js";
import { addTexts, askRules, fileNames, lastLibrary } from "./pack_texts.js";

const idFor = (title) =>
  title
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}/gu, "")
    .match(/[a-z0-9]+/g)
    ?.join("-")
    .slice(0, 40) ?? "";

// `parent` is the id of the pack that is offered first. What builds on a method is a method, and has no form.
export function startAnnex(parent) {
  const { packs } = lastLibrary();
  const isMethod = packs.some(({ id, method }) => id === parent && method);
  const parents = packs.filter(({ method }) => Boolean(method) === isMethod);
  const heading = isMethod ? "New method" : "New annex";
  let idIsTyped = false;
  const field = (name, attributes) => h("input", { type: "text", name, maxlength: 200, ...attributes });
  const controls = {
    extends: h("select", { name: "extends" }, parentOptions(parents, parent)),
    title: field("title", {
      required: true,
      autofocus: true,
      oninput: ({ target }) => idIsTyped || (controls.id.value = idFor(target.value)),
    }),
    id: field("id", { required: true, maxlength: 80, spellcheck: "false", oninput: () => (idIsTyped = true) }),
    source: field("source"),
  };
  const labels = {
    extends: "Builds on",
    title: "Title",
    id: "Id, by which a case names it",
    source: "Source document, to which its clauses refer",
  };
  const [fault, start] = [h("p.fault", { role: "alert" }), h("button.primary", {}, "Start")];

  async function submit() {
    const typed = Object.fromEntries(Object.entries(controls).map(([key, { value }]) => [key, value.trim()]));
    const file = `${typed.id}.yaml`;
    if (fileNames().some((name) => name.toLowerCase() === file)) throw new Error(`The project already has ${file}.`);
    const { text, refusal } = await askRules("start", typed);
    if (refusal) throw new Error(refusal[0].toUpperCase() + refusal.slice(1));
    if (!dialog.open) return;
    await addTexts({ [file]: text }, `start ${file}`);
    dialog.close();
    location.hash = rulesLink(isMethod ? "text" : "form", { file });
  }

  async function onsubmit(event) {
    event.preventDefault();
    start.disabled = true;
    await submit().catch((error) => (fault.textContent = error.message));
    start.disabled = false;
  }

  const dialog = h(
    "dialog.question.new-annex",
    { "aria-label": heading, onclose: () => dialog.remove() },
    h(
      "form",
      { autocomplete: "off", onsubmit },
      h("h2", {}, heading),
      Object.entries(labels).map(([key, label]) => h("label", {}, h("span", {}, label), controls[key])),
      fault,
      h(
        "footer",
        {},
        start,
        button("Cancel", () => dialog.close()),
      ),
    ),
  );
  document.body.append(dialog);
  dialog.showModal();
}
