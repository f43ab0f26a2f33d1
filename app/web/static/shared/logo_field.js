// The download dialog's field for the title block's logo, which is kept as a data URI.

import { button, byId, fill, h } from "./dom.js";
import { meta } from "./project.js";

// The server's own limit. It is tested here too, since the browser could not keep a much larger image.
const MOST_BYTES = 500_000;
const PREVIEW_PIXELS = 64;

// Draws the field. `say` shows why an image is refused, and `keep` takes one that is not.
export function drawLogoField(say, keep) {
  const setLogo = (logo) => {
    keep(logo);
    say("");
    drawLogoField(say, keep);
  };
  const onchange = ({ target }) =>
    dataUriOf(target.files[0])
      .then(setLogo, (error) => say(error.message))
      .finally(() => (target.value = ""));
  const picker = h("input", { type: "file", hidden: true, accept: "image/png,image/jpeg", onchange });
  const { logo } = meta().block;
  fill(
    byId("logo"),
    h("span", {}, "Logo"),
    picker,
    button("Choose…", () => picker.click(), { "data-key": "choose", "aria-label": "Choose a logo" }),
    logo && button("Remove", () => setLogo(""), { "aria-label": "Remove the logo" }),
    logo ? preview(logo) : h("span.quiet", {}, "PNG or JPEG, up to 500 kB"),
  );
}

async function dataUriOf(file) {
  if (file.size > MOST_BYTES) throw new Error(`${file.name} is more than 500 kB. Save a smaller copy.`);
  const shown = await createImageBitmap(file).catch(() => null);
  if (!shown || !/^image\/(png|jpeg)$/.test(file.type)) throw new Error(`${file.name} is not a PNG or JPEG image.`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  return `data:${file.type};base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))}`;
}

// The logo is drawn on a canvas, since the page's content security policy allows no image from a data URI.
function preview(logo) {
  const canvas = h("canvas", { role: "img", "aria-label": "The logo" });
  const bytes = Uint8Array.from(atob(logo.split(",")[1]), (character) => character.charCodeAt(0));
  createImageBitmap(new Blob([bytes]), { resizeHeight: PREVIEW_PIXELS, resizeQuality: "high" }).then(
    (image) =>
      Object.assign(canvas, { width: image.width, height: image.height }).getContext("2d").drawImage(image, 0, 0),
    () => canvas.replaceWith("This logo cannot be shown."),
  );
  return canvas;
}
