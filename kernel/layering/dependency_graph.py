"""Builds the dependency graph of a set of rules, and finds unknown names and cycles in it."""

from collections.abc import Collection, Iterator, Mapping

import networkx as nx

from ..formulas.functions import CONSTANTS
from ..problems import Problem, suggest
from .rules import QUANTITY_KINDS, Rule, Withdrawal

MOST_SEARCHES = 12


def dependency_graph(rules: Mapping[str, Rule]) -> "nx.DiGraph[str]":
    """Returns the graph in which an edge runs from each rule to every rule that uses it.

    It has a loop through each search, since what a search tries depends on its value.
    """
    graph: nx.DiGraph[str] = nx.DiGraph()
    graph.add_nodes_from(rules)
    graph.add_edges_from((used, name) for name, rule in rules.items() for used in rule.uses if used in rules)
    return graph


def without_loops(graph: "nx.DiGraph[str]", rules: Mapping[str, Rule]) -> "nx.DiGraph[str]":
    """Returns the graph in which each search comes before the rules that it tries."""
    searches = [rule for rule in rules.values() if rule.searches]
    opened = graph.copy() if searches else graph
    for rule in searches:
        loop = rule.tried & {rule.name, *nx.descendants(graph, rule.name)}
        opened.remove_edges_from((name, rule.name) for name in loop)
    return opened


def _search_problems(graph: "nx.DiGraph[str]", rules: Mapping[str, Rule]) -> Iterator[Problem]:
    """Refuses a search within a search, and more than a few, so that the work is bounded."""
    searches = [rule for rule in rules.values() if rule.searches]
    for index, rule in enumerate(searches[: MOST_SEARCHES + 1]):
        loop = nx.descendants(graph, rule.name) & nx.ancestors(graph, rule.name)
        if index == MOST_SEARCHES:
            yield Problem(rule.place, "too_large", f"the rules hold more than {MOST_SEARCHES} searches", "Use fewer.")
        elif others := [other.name for other in searches[:index] if other.name in loop]:
            message = f"{rule.name} and {others[0]} are each found by a search that needs the other"
            yield Problem(rule.place, "cycle", message, "Write one of them as a formula.")
        elif not loop and rule.name not in rule.uses and all(name in rules for name in rule.uses):
            message = f"nothing that this search tries depends on {rule.name}"
            yield Problem(rule.place, "formula", message, f"Use {rule.name} itself for the unknown.")


def name_problems(
    rule: Rule,
    rules: Mapping[str, Rule],
    withdrawn: Mapping[str, Withdrawal],
    unreadable: Collection[str] = (),
    *,
    suggesting: bool = True,
) -> Iterator[Problem]:
    for name in dict.fromkeys((*rule.uses, *rule.refers_to)):
        if name in rules:
            if rules[name].kind not in QUANTITY_KINDS:
                message = f"uses {name}, which is a {rules[name].kind} and has no value"
                yield Problem(rule.place, "type", message, "Use an input, a parameter or a value.")
        elif name in withdrawn:
            message = f"uses {name}, which {withdrawn[name].pack} withdraws"
            yield Problem(rule.place, "unknown_name", message, f"Replace or withdraw {rule.name} too.")
        elif name not in unreadable:
            known = [other for other in rules if rules[other].kind in QUANTITY_KINDS]
            remedy = suggest(name, [*known, *CONSTANTS]) if suggesting else "Check the spelling."
            if rule.entry and rule.entry.shared:
                remedy = f"This part needs it: define {name} in your pack, or add the part that does."
            elif len(name) == 1 and (longer := [other for other in known if other.startswith(f"{name}_")]):
                remedy = f"Did you mean {' or '.join(map(repr, longer[:4]))}? Names are case-sensitive."
            elif name in ("m", "cm", "N", "MN", "kPa", "GPa", "psi", "ft"):
                remedy = f"A formula knows only these constants and units: {', '.join(CONSTANTS)}."
            yield Problem(rule.place, "unknown_name", f"uses the unknown name {name}", remedy)


def order_and_cycles(
    graph: "nx.DiGraph[str]", rules: Mapping[str, Rule], packs: list[str]
) -> tuple[list[str], list[Problem]]:
    """Returns the rules outside any cycle in dependency order, and a problem for each cycle.

    Independent rules keep their written order.
    """
    problems, in_cycles = list(_search_problems(graph, rules)), set()
    graph = without_loops(graph, rules)
    for group in nx.strongly_connected_components(graph):
        # The latest layer in a cycle is the one that closed it.
        culprit = max(sorted(group), key=lambda name: packs.index(rules[name].pack))
        if len(group) > 1 or graph.has_edge(culprit, culprit):
            in_cycles |= group
            first = min(set(rules[culprit].uses) & group)
            chain = [culprit, *reversed(nx.shortest_path(graph, culprit, first))]
            message = f"the rules form a cycle: {' uses '.join(chain)}"
            problems.append(Problem(rules[culprit].place, "cycle", message, "Write one of them without the others."))
    position = {name: index for index, name in enumerate(rules)}
    acyclic = nx.DiGraph(graph.subgraph(position.keys() - in_cycles)) if in_cycles else graph
    return list(nx.lexicographical_topological_sort(acyclic, key=position.__getitem__)), problems
