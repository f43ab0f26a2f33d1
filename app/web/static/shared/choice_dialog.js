// Asks a question in a dialog.

import { button, h } from "./dom.js";

// Returns the key of the choice that is pressed, or null if the dialog is dismissed. The first is the usual one.
export function choose(title, content, choices) {
  return new Promise((resolve) => {
    const option = ([key, text], index) => button(text, () => dialog.close(key), { class: index ? null : "primary" });
    const dialog = h(
      "dialog.question",
      { "aria-label": title },
      h("h2", {}, title),
      content,
      h(
        "footer",
        {},
        Object.entries(choices).map(option),
        button("Cancel", () => dialog.close()),
      ),
    );
    dialog.addEventListener("close", () => {
      dialog.remove();
      resolve(dialog.returnValue || null);
    });
    document.body.append(dialog);
    dialog.showModal();
  });
}
