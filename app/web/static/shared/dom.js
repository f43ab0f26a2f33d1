// Builds elements. Text is always set as text; `html` is only for what the server has typeset or drawn.

export const byId = (id) => document.getElementById(id);

export function h(tag, attributes = {}, ...children) {
  const [name, ...classes] = tag.split(".");
  const element = document.createElement(name);
  if (classes.length) element.className = classes.join(" ");
  for (const [key, value] of Object.entries(attributes)) {
    if (value == null || value === false) continue;
    if (key === "html") element.innerHTML = value;
    else if (key.startsWith("on")) element.addEventListener(key.slice(2), value);
    else element.setAttribute(key, value === true ? "" : value);
  }
  element.append(...nonEmpty(children));
  return element;
}

const nonEmpty = (children) =>
  children.flat(Infinity).filter((child) => child != null && child !== false && child !== "");

// Asking for an element's scroll lays the whole page out again, so only those that have been scrolled are asked.
const scrolled = new WeakSet();
document.addEventListener("scroll", (event) => scrolled.add(event.target), { capture: true, passive: true });

// Replaces an element's content. Focus returns to the element with the same `data-key`, and the scroll stays.
export function fill(element, ...children) {
  const key = element.contains(document.activeElement) ? document.activeElement.dataset.key : null;
  const top = scrolled.has(element) ? element.scrollTop : 0;
  element.replaceChildren(...nonEmpty(children));
  if (top) element.scrollTop = top;
  if (key) findByKey(element, key)?.focus({ preventScroll: true });
}

export const findByKey = (root, key) => root.querySelector(`[data-key="${CSS.escape(key)}"]`);

export const button = (text, onclick, attributes = {}) => h("button", { type: "button", onclick, ...attributes }, text);

export const words = (name) => String(name).replaceAll("_", " ");

// Returns the content of a label, with a subscript if it is a symbol such as f_ck.
export function symbol(label) {
  const parts = /^(\p{L})_(\w+)$/u.exec(label);
  return parts ? [parts[1], h("sub", {}, parts[2])] : label;
}

// Shows a notice above the views, until it is dismissed or replaced. With no text, it clears the notice.
export function showNotice(text, ...actions) {
  fill(byId("notice"), text && [h("span", {}, text), actions, button("Dismiss", () => showNotice(""))]);
}

// Returns the task, changed to show its error as a notice.
export const reportingErrors =
  (task) =>
  (...given) =>
    task(...given).catch((error) => showNotice(error.message));
