// Builds the SVG groups that lie over the server's plan. Inside them, units are mm and y runs upwards.

import { h } from "../shared/dom.js";

// The namespace is taken from the parser, so that the page's files name no address.
const SVG = h("div", { html: "<svg></svg>" }).firstChild.namespaceURI;

export function svgElement(tag, attributes = {}, ...children) {
  const element = document.createElementNS(SVG, tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value != null && value !== false) element.setAttribute(name, value);
  }
  element.append(...children.flat(Infinity).filter(Boolean));
  return element;
}

// Puts a named group over the plan, in place of any earlier one of that name.
export function drawOverlay(plan, name, children) {
  const group = svgElement("g", { class: name, transform: "scale(1 -1)" }, children);
  const earlier = plan.querySelector(`:scope > .${name}`);
  if (earlier) earlier.replaceWith(group);
  else plan.append(group);
}

export const textHeightOf = (plan) => Number(plan.getAttribute("font-size"));

// A path of one point has no length, and shows only by its round caps.
export const pathThrough = (points) => `M${[...points, points.at(-1)].map((point) => point.join(" ")).join("L")}`;

export const circleAt = ([cx, cy], r, attributes = {}) => svgElement("circle", { cx, cy, r, ...attributes });
