"""The packs that the Rules view lists, and what is wrong with each of the project's own files."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from pydantic import BaseModel

from ....codes.pack_tools.pack_check import audit_packs
from ....codes.pack_tools.pack_drafts import files_of, packs_by_file, sort_texts
from ....codes.packs.catalogue import Catalogue, VersionPin, catalogue_for, method_name
from ....codes.packs.shipped import is_shipped
from ....kernel import InputError, Pack, Place, Problem, suggest


class PackView(BaseModel):
    """`ref` names this very version in a request. `method` is the name by which a case asks for it, if it is one.

    `methods` are the titles of those that a code offers, by name.
    """

    id: str
    ref: str
    version: str
    title: str
    source: str
    provisional: bool
    shipped: bool
    parent: str | None
    method: str | None
    methods: dict[str, str] = {}


class Finding(BaseModel):
    """A fault in a pack. `line` is null where it has none in the file that was asked about."""

    line: int | None
    field: str
    code: str
    message: str
    text: str


class OwnFile(BaseModel):
    """One of the project's files. `pack` is the one that reads it, and with `errors` is its earlier text's, or null.

    `needs` are the project's other files without which it does not load.
    """

    name: str
    title: str
    pack: PackView | None = None
    errors: list[Finding] = []
    needs: list[str] = []
    remark: str = ""


class Library(BaseModel):
    """`pack_files` are the texts that load, drafts that have no errors among them. `drafts` are the others."""

    pack_files: dict[str, str]
    drafts: dict[str, str]
    files: list[OwnFile]
    packs: list[PackView]


class Review(BaseModel):
    """What `punchgraph rules check` says of a pack that loads."""

    examples: int = 0
    examples_held: int = 0
    failures: list[Finding] = []
    warnings: list[Finding] = []


def library_of(folders: Sequence[Path], in_use: Mapping[str, str], drafts: Mapping[str, str]) -> Library:
    """Raises InputError for a fault that lies in none of the texts."""
    texts = sort_texts(folders, in_use, drafts)
    catalogue, titles = catalogue_for(folders, texts.usable), packs_by_file(texts.drafts)
    files = {name: each for pack in packs_by_file(texts.usable).values() for name, each in _files(pack, catalogue)}
    for name, errors in texts.errors.items():
        earlier = files.get(name) or OwnFile(name=name, title=name)
        title = titles[name].title if name in titles else earlier.title
        files[name] = OwnFile(name=name, title=title, pack=earlier.pack, errors=_findings(errors, name))
    newest = filter(None, map(catalogue.pack, dict.fromkeys(pack.id for pack in catalogue.packs)))
    return Library(
        pack_files=texts.usable,
        drafts=texts.drafts,
        files=[files[name] for name in sorted(files)],
        packs=[pack_view_of(pack, catalogue) for pack in newest],
    )


def _files(read: Pack, catalogue: Catalogue) -> Iterable[tuple[str, OwnFile]]:
    pack, own = pack_named(catalogue, f"{read.id}@{read.version}"), files_of(read, read.sent or {})
    beneath = [name for each in _with_those_beneath(pack, catalogue) for name in files_of(each, each.sent or {})]
    newest = catalogue.version_numbers(pack.id)[-1]
    remark = f"Version {newest} of {pack.id} is newer, and a case takes that unless it pins {pack.version}."
    for name in own:
        needs = [other for other in dict.fromkeys((*own, *beneath)) if other != name]
        title = pack.title if name == own[0] else f"Part of {pack.title}"
        view = pack_view_of(pack, catalogue)
        yield name, OwnFile(name=name, title=title, pack=view, needs=needs, remark=remark * (newest != pack.version))


def _with_those_beneath(pack: Pack, catalogue: Catalogue) -> list[Pack]:
    if not pack.header.applies_to:
        return catalogue.lineage(pack.id, pins={pack.id: VersionPin(pack.version)})
    chain = catalogue.chain(pack)
    return [*catalogue.lineage(chain[0].header.applies_to or ""), *chain]


def pack_named(catalogue: Catalogue, ref: str) -> Pack:
    """Returns the pack that ID or ID@VERSION names. Raises InputError."""
    pack_id, _, version = ref.partition("@")
    versions = [pack for pack in catalogue.versions(pack_id) if pack.version == version] if version else []
    if found := versions[0] if versions else None if version else catalogue.pack(pack_id):
        return found
    remedy = suggest(pack_id, {pack.id for pack in catalogue.packs}) if not version else ""
    raise InputError([Problem(Place(), "unknown_name", f"There is no pack {ref!r}", remedy)])


def pack_view_of(pack: Pack, catalogue: Catalogue) -> PackView:
    header = pack.header
    try:
        methods = [] if header.applies_to else catalogue.methods(catalogue.lineage(pack.id))
    except InputError:
        methods = []
    return PackView(
        id=pack.id,
        ref=pack.id if catalogue.version_numbers(pack.id)[-1] == pack.version else f"{pack.id}@{pack.version}",
        version=pack.version,
        title=pack.title,
        source=header.source or "",
        provisional=pack.status != "checked",
        shipped=is_shipped(pack),
        parent=header.extends or header.applies_to,
        method=method_name(pack) if header.applies_to else None,
        methods={method_name(each): each.title for each in methods},
    )


def texts_of(pack: Pack) -> dict[str, str]:
    """Returns a pack's own files by name, without its shared parts."""
    return dict(zip((Path(pack.document.file).name, *dict.fromkeys(pack.header.include)), pack.texts, strict=False))


def review_of(catalogue: Catalogue, pack: Pack, file: str) -> Review:
    found = audit_packs(catalogue, [pack])
    return Review(
        examples=found.packs[0].examples,
        examples_held=found.packs[0].examples_held,
        failures=_findings((*found.errors, *found.failures), file),
        warnings=_findings(found.warnings, file),
    )


def _findings(problems: Iterable[Problem], file: str) -> list[Finding]:
    def finding(problem: Problem) -> Finding:
        place, here = problem.place, problem.place.file == file
        elsewhere = Place("" if here else Path(place.file).name, place.line, place.field)
        message, text = (str(Problem(each, "", problem.message, problem.remedy)) for each in (Place(), elsewhere))
        line, field = (place.line, place.field) if here else (None, "")
        return Finding(line=line, field=field, code=problem.code, message=message, text=text)

    return sorted(map(finding, problems), key=lambda each: each.line or 0)
