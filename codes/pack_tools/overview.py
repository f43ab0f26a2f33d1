"""Describes the installed rules: the packs, one resolved stack, national parameters, differences and impact."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import networkx as nx

from ...kernel import InputError, Kind, Pack, Place, Problem, Stack, suggest
from ...kernel.explaining.graph_diagram import Diagram, diagram
from ...kernel.explaining.rule_description import RuleDescription, rule_description_of
from ...kernel.explaining.stack_differences import RuleChange, rule_changes
from ..packs.archive import is_archived
from ..packs.catalogue import Catalogue, VersionPin, method_name
from ..packs.like_rules import LikeThing, like_rules
from ..packs.plugins import load_plugins
from ..packs.required_rules import search_rules
from ..packs.shipped import is_shipped


@dataclass(frozen=True)
class PackSummary:
    """One version of a pack, as listed.

    `method` is None for a code. `base` is what it extends or applies to; `origin` is where it comes from. An `archived`
    version is a shipped one that a later has superseded.
    """

    id: str
    version: str
    title: str
    status: str
    method: str | None
    base: str | None
    origin: str
    sha256: str
    sources: tuple[str, ...]
    archived: bool = False


@dataclass(frozen=True)
class Withdrawn:
    name: str
    pack: str
    clause: str


@dataclass(frozen=True)
class StackSummary:
    """The packs and rules of one stack. `methods` are those available for its code."""

    name: str
    packs: tuple[PackSummary, ...]
    methods: tuple[str, ...]
    rules: tuple[RuleDescription, ...]
    withdrawn: tuple[Withdrawn, ...]
    yielded: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class NationalParameter:
    """One national parameter under several codes. `by_code` holds None for a code that lacks it."""

    name: str
    title: str
    by_code: dict[str, RuleDescription | None]


@dataclass(frozen=True)
class NationalTable:
    """The national parameters of one edition and of the packs that extend it."""

    edition: str
    codes: tuple[str, ...]
    parameters: tuple[NationalParameter, ...]


@dataclass(frozen=True)
class StackDifference:
    first: str
    second: str
    changes: tuple[RuleChange, ...]
    like_things: tuple[LikeThing, ...] = ()


@dataclass(frozen=True)
class Dependant:
    """A rule that depends on another.

    `through` is the shortest chain of rules between the two, and `under` names the stacks in which it does so.
    """

    name: str
    kind: Kind
    title: str
    pack: str
    clause: str
    through: tuple[str, ...]
    under: tuple[str, ...]


@dataclass(frozen=True)
class Impact:
    """`search` are those of the rule and its dependants that the search for a layout reads, besides the checks."""

    rule: str
    stacks: tuple[str, ...]
    dependants: tuple[Dependant, ...]
    search: tuple[str, ...] = ()


def select(catalogue: Catalogue, name: str, method: str | None = None) -> Stack:
    """Returns the stack named by CODE or CODE+METHOD.

    A method named alone goes over the code that it is written for. Raises InputError.
    """
    code, _, own = name.strip().lower().partition("+")
    pack_id, at, version = code.partition("@")
    pins = {pack_id: VersionPin(version)} if at else {}
    pack = catalogue.pack(pack_id, pins)
    if pack and pack.header.applies_to and not own:
        return catalogue.stack(catalogue.chain(pack)[0].header.applies_to or "", pack.id, pins=pins)
    return catalogue.stack(code, own or method)


def stack_name(stack: Stack) -> str:
    code, top = [pack for pack in stack.packs if not pack.header.applies_to][-1], stack.packs[-1]
    return code.id if top is code else f"{code.id}+{method_name(top)}"


def list_packs(catalogue: Catalogue) -> list[PackSummary]:
    """Returns a summary of every installed version of every pack, codes first and then methods."""
    packs = [pack for pack_id in sorted({pack.id for pack in catalogue.packs}) for pack in catalogue.versions(pack_id)]
    return sorted((_summarise_pack(pack, catalogue) for pack in packs), key=lambda summary: summary.method is not None)


def describe(catalogue: Catalogue, stack: Stack) -> StackSummary:
    code = [pack for pack in stack.packs if not pack.header.applies_to]
    return StackSummary(
        stack_name(stack),
        tuple(_summarise_pack(pack, catalogue) for pack in stack.packs),
        tuple(dict.fromkeys(map(method_name, catalogue.methods(code)))),
        tuple(rule_description_of(stack, name) for name in stack.written),
        tuple(Withdrawn(name, gone.pack, gone.clause) for name, gone in stack.withdrawn.items()),
        {name: str(how) for name, how in stack.yielded.items()},
    )


def national_tables(catalogue: Catalogue, edition: str | None = None) -> list[NationalTable]:
    """Returns a table for each edition that has national parameters, or for the one named. Raises InputError."""
    families: dict[str, dict[str, Stack]] = {}
    for code in _code_ids(catalogue):
        if edition in (None, first := catalogue.lineage(code)[0].id):
            families.setdefault(first, {})[code] = catalogue.stack(code)
    tables = [
        NationalTable(first, tuple(stacks), tuple(_national_parameters(stacks))) for first, stacks in families.items()
    ]
    return [table for table in tables if table.parameters]


def difference(catalogue: Catalogue, first: str, second: str, method: str | None = None) -> StackDifference:
    stacks = [select(catalogue, name, method) for name in (first, second)]
    return StackDifference(first, second, tuple(rule_changes(*stacks)), like_rules(stacks))


def impact(catalogue: Catalogue, rule: str, code: str | None = None, method: str | None = None) -> Impact:
    """Returns what depends on a rule under one code, or else under every code that has it. Raises InputError."""
    stacks = [select(catalogue, code, method)] if code else list(_every_stack(catalogue, method))
    having = {stack_name(stack): stack for stack in stacks if rule in stack.rules}
    if not having:
        raise _no_such_rule(rule, *stacks)
    chains: dict[str, dict[str, list[str]]] = {}
    for label, stack in having.items():
        for name, chain in nx.single_source_shortest_path(stack.graph, rule).items():
            chains.setdefault(name, {})[label] = chain
    dependants = []
    for name, under in chains.items():
        label, chain = next(iter(under.items()))
        found = having[label].rules[name]
        if name != rule:
            citation = (found.title, found.pack, found.clause)
            dependants.append(Dependant(name, found.kind, *citation, tuple(chain[1:-1]), tuple(under)))
    read = {name for stack in having.values() if "patterns" in stack.rules for name in search_rules(stack)}
    ordered = tuple(sorted(dependants, key=lambda found: len(found.through)))
    return Impact(rule, tuple(having), ordered, tuple(name for name in chains if name in read))


def rule_graph(
    catalogue: Catalogue, code: str, method: str | None = None, rule: str | None = None, depth: int | None = None
) -> Diagram:
    """Returns the diagram of a whole stack, or of the rules within `depth` steps of one rule. Raises InputError."""
    stack = select(catalogue, code, method)
    if rule is not None and rule not in stack.rules:
        raise _no_such_rule(rule, stack)
    return diagram(stack, f"{rule} in {stack_name(stack)}" if rule else stack_name(stack), rule, depth)


def _no_such_rule(name: str, *stacks: Stack) -> InputError:
    remedy = suggest(name, {known for stack in stacks for known in stack.rules})
    return InputError([Problem(Place(), "unknown_name", f"there is no rule {name!r}", remedy)])


def _code_ids(catalogue: Catalogue) -> list[str]:
    return sorted({pack.id for pack in catalogue.packs if not pack.header.applies_to})


def _every_stack(catalogue: Catalogue, method: str | None) -> Iterator[Stack]:
    """Yields each code alone, and each method over the code that it is written for.

    Given a `method`, it yields that one over all its codes.
    """
    codes = _code_ids(catalogue)
    if method:
        offering = [code for code in codes if catalogue.offers(code, method)]
        yield from (catalogue.stack(code, method) for code in offering or codes)
    else:
        yield from map(catalogue.stack, codes)
        yield from (select(catalogue, pack.id) for pack in catalogue.packs if pack.header.applies_to)


def _national_parameters(stacks: dict[str, Stack]) -> Iterator[NationalParameter]:
    titles = {n: rule.title for stack in stacks.values() for n in stack.written if (rule := stack.rules[n]).national}
    for name, title in titles.items():
        by_code = {
            code: rule_description_of(stack, name) if name in stack.rules else None for code, stack in stacks.items()
        }
        yield NationalParameter(name, title, by_code)


def _summarise_pack(pack: Pack, catalogue: Catalogue) -> PackSummary:
    header, origin = pack.header, pack.document.file
    if is_shipped(pack):
        origin = "shipped"
    elif pack not in catalogue.own:
        origin = next(
            f"plug-in {name}" for path, name in load_plugins().folders.items() if origin.startswith(str(path))
        )
    cited = (getattr(entry.spec, "source", None) or entry.source for entry in pack.entries)
    sources = tuple(dict.fromkeys((header.source or pack.title, *cited)))
    method = method_name(pack) if header.applies_to else None
    base = header.applies_to or header.extends
    named = (pack.id, pack.version, pack.title, pack.status)
    return PackSummary(*named, method, base, origin, pack.sha256, sources, is_archived(pack))
