// Builds the parts of a typeset rule, which the sheet, the form and the list of changes share.

import { h, words } from "../shared/dom.js";

export const provisionalTag = (pack) => pack?.provisional && [" ", h("span.tag.notice", {}, "provisional")];

export const faultPanel = (title, texts) =>
  h(
    "div.panel.notice",
    {},
    h("strong", {}, title),
    texts.map((text) => h("p", {}, text)),
  );

// Points each name in the formulas at its rule. `link` gives the address for a name.
export function linkNames(root, link) {
  for (const anchor of root.querySelectorAll('math a[href^="#rule/"]')) {
    const name = anchor.getAttribute("href").slice("#rule/".length);
    anchor.setAttribute("href", link(name));
    anchor.title = name;
    // A symbol and its subscript are links of their own, and one stop for the Tab key is enough.
    const scripted = anchor.parentElement.parentElement;
    if (/^msu[bp]/.test(scripted.localName) && anchor.parentElement.previousElementSibling?.querySelector("a"))
      anchor.tabIndex = -1;
  }
  return root;
}

export const ruleHeading = ({ name, symbol, title, kind }) => [
  h("span.rule-title", {}, symbol && h("span.symbol", { html: symbol }), title || (!symbol && words(name))),
  h("span.rule-name", {}, h("code", {}, name), kind !== "value" && ` ${kind}`),
];

export function ruleLine({ lead, math, joint, when, rows, remark, interpretation }) {
  const tableRow = ([key, value]) => h("tr", {}, h("th", { scope: "row", html: key }), h("td", { html: value }));
  return h(
    "div.line",
    {},
    lead && h("span.quiet", {}, `${lead} `),
    h("span", { html: math }),
    joint && h("span.quiet.joint", {}, ` ${joint} `),
    when && h("span", { html: when }),
    remark && h("span.quiet.remark", {}, ` ${remark}`),
    rows.length > 0 && h("table.lookup", {}, h("tbody", {}, rows.map(tableRow))),
    interpretationOf(interpretation),
  );
}

export const interpretationOf = (text) => text && h("p.aside", {}, h("b", {}, "Interpretation. "), text);

export const ruleStatement = ({ lines, message, kind, accepts, interpretation }) => [
  lines.map(ruleLine),
  kind === "input" && !lines.length && h("p.quiet", {}, "Given by the case"),
  message && h("p.message", { html: message }),
  accepts && h("p.aside", {}, `Accepts: ${accepts}.`),
  interpretationOf(interpretation),
];
