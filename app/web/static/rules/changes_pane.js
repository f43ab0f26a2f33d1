// The changes: each rule in which a pack differs from its parent, under both.

import { fill, h } from "../shared/dom.js";
import { rulesLink } from "./address.js";
import { askRules } from "./pack_texts.js";
import { faultPanel, linkNames, provisionalTag, ruleHeading, ruleStatement } from "./rule_markup.js";

const body = h("div.result.scrolled", {
  id: "rule-changes",
  role: "region",
  "aria-label": "Changes to the parent",
  tabindex: 0,
});

function side(rule, absent, link) {
  if (!rule) return h("td.quiet", {}, absent);
  const cited = h("p.aside", {}, h("b", {}, rule.clause), rule.unit && ` · in ${rule.unit}`);
  return linkNames(h("td", {}, ruleStatement(rule), cited), link);
}

function changeRow({ name, change, respects, before, after, withdrawn, checks }, links) {
  const bearing = Object.entries(checks).map(([check, title]) =>
    h("li", {}, h("a", { href: links.own(check) }, title)),
  );
  const summary = `Bears on ${bearing.length} ${bearing.length === 1 ? "check" : "checks"}`;
  return h(
    "tr",
    { "data-rule": name },
    h(
      "th",
      { scope: "row" },
      ruleHeading(after ?? before),
      h("p.aside", {}, h("b", {}, change), respects.length > 0 && `: ${respects.join(", ")}`),
      bearing.length > 0 && h("details.aside", {}, h("summary", {}, summary), h("ul", {}, bearing)),
    ),
    side(before, "No such rule", links.parent),
    side(after, withdrawn ? `Withdrawn by ${withdrawn}` : "No such rule", links.own),
  );
}

export const changesPane = {
  label: "Changes",
  element: h("div.pane", {}, body),
  async show({ pack, names }, signal) {
    const { parent, rules, remarks, faults } = await askRules("changes", { pack: pack.ref }, signal);
    signal.throwIfAborted();
    if (faults.length) return fill(body, faultPanel("These rules cannot be used", faults));
    if (!parent) return fill(body, h("p.nothing", {}, "This code builds on no other."));
    const links = {
      own: (rule) => rulesLink("sheet", { ...names, rule }),
      parent: (rule) => rulesLink("sheet", { pack: parent.ref, rule }),
    };
    const heading = (each) => h("th", { scope: "col" }, each.title, provisionalTag(each));
    const count = `${rules.length} ${rules.length === 1 ? "rule differs" : "rules differ"}`;
    fill(
      body,
      remarks.map((text) => h("p.panel.notice", {}, text)),
      rules.length
        ? h(
            "table",
            {},
            h("thead", {}, h("tr", {}, h("th", { scope: "col" }, count), heading(parent), heading(pack))),
            h(
              "tbody",
              {},
              rules.map((rule) => changeRow(rule, links)),
            ),
          )
        : h("p.nothing", {}, `No rule differs from ${parent.title}.`),
    );
  },
};
