// The field in which a layer of bars is called out as on a drawing, such as H16@150. The server reads it.

import { requestJson } from "../../shared/api_client.js";
import { h } from "../../shared/dom.js";
import { current, edit } from "../../shared/store.js";
import { fieldName, get, isMapping } from "../field_paths.js";
import { cell } from "./controls.js";

const FIELD = { label: "Called out", span: 1, choices: [], unit: "", help: "As on a drawing. Add EW for each way." };
const ACROSS = { x: "y", y: "x" };
// What was typed for each layer, with the sizes that it gave. It is shown for as long as the layer has those.
const typed = new Map();
const latest = new Map();

export function forgetDesignations() {
  typed.clear();
  latest.clear();
}

const sizesOf = (layer) => JSON.stringify([layer?.diameter, layer?.spacing]);

// Typing a layer's own sizes does not draw the form again, so a text that no longer describes it is cleared here.
const layerOf = new WeakMap();
document.addEventListener("input", ({ target }) => {
  for (const input of document.querySelectorAll("input.designation")) {
    const path = layerOf.get(input);
    if (input !== target && typed.get(fieldName(path))?.sizes !== sizesOf(get(current(), path))) input.value = "";
  }
});

// Returns the field of the layer at `path`, and any fault of its text. `redraw` draws the form with the typing kept.
export function designationControl(path, example, redraw) {
  const known = typed.get(fieldName(path));
  const { text = "", fault = "" } = known?.sizes === sizesOf(get(current(), path)) ? known : {};
  const faultId = `unread-${fieldName(path)}`;
  const input = h("input.designation", {
    type: "text",
    value: text,
    placeholder: example,
    spellcheck: "false",
    "aria-invalid": fault ? "true" : null,
    "aria-describedby": fault ? faultId : null,
    oninput: (event) => read(event.target.value, path, redraw),
  });
  layerOf.set(input, path);
  return [cell(FIELD, [...path, "designation"], input), fault && h("p.unread", { id: faultId }, fault)];
}

// Text that cannot be read empties the layer, so that no result is shown for the bars that were there before.
async function read(text, path, redraw) {
  const [name, request] = [fieldName(path), { text, units: current().units === "us" ? "us" : "si" }];
  latest.set(name, request);
  const answer = text.trim()
    ? await requestJson("POST", "bars", request).catch(({ message }) => ({ fault: message }))
    : {};
  if (latest.get(name) !== request || !isMapping(get(current(), path))) return;
  const fill = (layers, index) => {
    for (const key of ["diameter", "spacing"]) {
      if (answer[key]) layers[index][key] = answer[key];
      else delete layers[index][key];
    }
    typed.set(fieldName([...path.slice(0, -1), index]), { text, fault: answer.fault, sizes: sizesOf(layers[index]) });
  };
  const change = (data) => {
    const [layers, index] = [get(data, path.slice(0, -1)), path.at(-1)];
    fill(layers, index);
    if (!answer.each_way) return;
    // The layers are in pairs, the outer two and the inner two.
    const other = index % 2 ? index - 1 : index + 1;
    layers[other] = { along: ACROSS[layers[index].along] };
    fill(layers, other);
  };
  edit(change, "typing", name);
  redraw();
}
