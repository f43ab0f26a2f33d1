"""The functions behind the Python API and the command line."""

import json
import os
from collections.abc import Callable, Generator, Iterable, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, TypeVar

from ..codes.case.draft import Draft
from ..codes.design.one_connection import run_connection as run_connection
from ..codes.packs.catalogue import Catalogue, Folders, catalogue_for
from ..codes.result.building_result import Result
from ..codes.result.connection_result import ConnectionResult
from ..codes.verdict.decision import Effort
from ..kernel import Document, InputError, Place, Problem, RuleError, UnitSystem
from .parallel.chunks import Workers
from .parallel.connections import run_connections, summarise_connections
from .parallel.job import WorkError
from .readers.sources import Source, name_of, read_source
from .readers.tables.files import Upload

if TYPE_CHECKING:
    from ..codes.auditing.comparison import Comparison
    from ..codes.auditing.stored_result import StoredResult
    from ..codes.auditing.verification import Verification
    from .reports.title_block import TitleBlock

__all__ = [
    "Batch",
    "Progress",
    "Source",
    "Upload",
    "WorkError",
    "check",
    "compare",
    "design",
    "explain",
    "name_of",
    "rationalise",
    "read",
    "run_connection",
    "verify",
    "write_outputs",
]

Progress = Callable[[int, int], object]
Stored = str | os.PathLike[str] | Result | Mapping[str, Any]
T = TypeVar("T")
_IN_THIS_PROCESS = Workers()
_TEXT_WIDTH = 160


def design(
    case: Source,
    *,
    code: str | None = None,
    method: str | None = None,
    rules: Folders = None,
    progress: Progress | None = None,
    jobs: int = 1,
    scheduler: str | None = None,
    units: str | None = None,
    issued: Stored | None = None,
) -> Result:
    """Checks each connection, and finds a layout for each that needs one.

    `case` is a case file, a schedule or a project file, by its path or as an `Upload`; or a mapping, or a `Case`.
    `code` and `method` replace the case's own, and `rules` names folders of further packs. `progress` is called with
    the number of connections done and their total, at the start and after each. A bad case is not raised: it gives a
    connection with the status 'invalid' and its errors. `units`, 'si' or 'us', are those in which the result is shown,
    in place of each case's own.

    The searches run in `jobs` processes, where 0 is one for each core, or on the cluster of a Dask `scheduler`. The
    result is the same. WorkError is raised where those cannot do the work.

    `issued` is an earlier result, or its JSON file, whose layouts are kept where they still pass. InputError is raised
    if it cannot be read.
    """
    batch = Batch.of(case, Effort.BEST, code, method, rules, Workers(jobs, scheduler), units)
    return batch.result(progress) if issued is None else batch.revised(issued, progress)


def check(
    case: Source,
    *,
    code: str | None = None,
    method: str | None = None,
    rules: Folders = None,
    progress: Progress | None = None,
    jobs: int = 1,
    scheduler: str | None = None,
    units: str | None = None,
) -> Result:
    """Checks each connection as `design` does, but searches for no layout.

    A connection that needs studs therefore fails unless its whole layout is given.
    """
    return Batch.of(case, Effort.CHECK, code, method, rules, Workers(jobs, scheduler), units).result(progress)


def rationalise(result: Result, most_types: int, progress: Progress | None = None) -> Result:
    """Returns the same building with at most `most_types` types of rail, each changed connection checked again."""
    from ..codes.design import fewer_rail_types
    from .reports.rail_types import rails_to_order

    return fewer_rail_types.rationalise(result, most_types, rails_to_order, progress)


def write_outputs(
    result: Result,
    folder: str | os.PathLike[str],
    block: "TitleBlock | None" = None,
    progress: Progress | None = None,
    *,
    report: Literal["short", "full"] = "short",
) -> list[Path]:
    """Writes the reports, drawings, lists and result.json in place of the last set, and returns their paths.

    Each field that `block` fills in replaces that of the file's title block. A `report` of 'full' gives every step of
    the calculation. Raises InputError, and changes nothing, if any cannot be written.
    """
    from .readers.logo import logo_from_data_uri
    from .reports.files.folder import write_folder
    from .reports.files.outputs import files_of
    from .reports.title_block import title_block_of

    if report not in ("short", "full"):
        raise InputError([Problem(Place(field="report"), "choice", f"cannot be {report!r}", "Use 'short' or 'full'.")])
    if block and block.logo:
        block = replace(block, logo=logo_from_data_uri(block.logo, Place(field="block.logo")))
    files = files_of(result, title_block_of(result, block), full=report == "full", ahead=True)
    write_folder(Path(folder), files, progress=progress or (lambda done, total: None))
    return [Path(folder, name) for name in files]


def explain(
    result: Result | ConnectionResult,
    name: str,
    *,
    connection: str | None = None,
    load: str | None = None,
    depth: int | None = None,
) -> str:
    """Returns the clauses and numbers behind one value or check as text, by default under the governing load.

    `name` may also be a printed symbol or a clause. `depth` limits the levels beneath it.
    Raises InputError for a name, a connection or a load that the result lacks, or where nothing was checked.
    """
    from rich.console import Console

    from ..codes.auditing import explanation as gathering
    from .reports.explanation import explanation

    result = Result((result,)) if isinstance(result, ConnectionResult) else result
    console = Console(width=_TEXT_WIDTH, color_system=None, force_jupyter=False)
    try:
        found = gathering.explain(result, name, connection, load)
        levels = (0 if each.by_clause and depth is None else depth or None for each in found)
        parts = [part for each in map(explanation, found, levels) for part in each]
    except RuleError as error:
        raise InputError([error.at(Place())]) from None
    if not parts:
        raise InputError(result.errors)
    with console.capture() as captured:
        console.print(*parts, sep="\n")
    return "".join(line.rstrip() + "\n" for line in captured.get().splitlines())


def compare(
    case: Source, codes: Sequence[str], *, method: str | None = None, rules: Folders = None, units: str | None = None
) -> list["Comparison"]:
    """Designs each connection under every code, and finds the rules that cause its differences from the first.

    A code may be CODE+METHOD. Raises InputError where nothing can be read, or fewer than two codes are named.
    """
    return list(comparisons(case, codes, method, rules, units, "codes"))


def comparisons(
    case: Source, codes: Sequence[str], method: str | None, rules: Folders, units: str | None, field: str = "--code"
) -> Iterable["Comparison"]:
    """Returns the comparisons of `compare` lazily: each is worked out only when it is asked for.

    `field` is the caller's name for the codes, for an error.
    """
    from ..codes.auditing import comparison

    units = _unit_system(units)
    distinct = [codes] if isinstance(codes, str) else list(dict.fromkeys(codes))
    if len(distinct) < 2:
        raise InputError([Problem(Place(field=field), "missing", "names only one code", "Give two or more.")])
    catalogue, drafts = catalogue_for(rules), read(case, code=distinct[0], method=method)
    return (comparison.compare(draft, distinct, catalogue, units=units) for draft in drafts)


def verify(stored: Stored, *, rules: Folders = None, pinned: bool = False) -> "Verification":
    """Runs a result again, from its JSON file or as it is, and names what changed and each erratum that touched it.

    With `pinned` it uses the recorded versions of the packs, and otherwise the newest. Raises InputError.
    """
    from ..codes.auditing import verification

    found, file = _stored_result(stored)
    folders = [rules] if isinstance(rules, str | os.PathLike) else rules
    return verification.verify(found, list(map(Path, folders)) if folders else None, pinned=pinned, file=file)


def read(case: Source, *, code: str | None = None, method: str | None = None) -> list[Draft]:
    """Reads a draft of each connection, with its own faults. Raises InputError where nothing at all can be read."""
    return read_source(case, {key: value for key, value in (("code", code), ("method", method)) if value is not None})


def _stored_result(stored: Stored) -> "tuple[StoredResult, str]":
    """Returns it with the name of its file, if it has one. Raises InputError."""
    from ..codes.auditing.stored_result import parse_stored, read_stored

    if isinstance(stored, Result | Mapping):
        data = stored.to_dict() if isinstance(stored, Result) else dict(stored)
        return parse_stored(json.dumps(data).encode()), ""
    return read_stored(Path(stored)), os.fspath(stored)


def _unit_system(units: str | None) -> UnitSystem | None:
    try:
        return None if units is None else UnitSystem(units)
    except ValueError:
        raise InputError(
            [Problem(Place(field="units"), "choice", f"cannot be {units!r}", "Use 'si' or 'us'.")]
        ) from None


@dataclass(frozen=True)
class Batch:
    """Connections that have been read, to be designed or checked in order.

    Closing one of its generators stops the workers.
    """

    drafts: list[Draft]
    catalogue: Catalogue
    effort: Effort
    workers: Workers
    units: UnitSystem | None = None

    @classmethod
    def of(
        cls,
        source: Source,
        effort: Effort,
        code: str | None = None,
        method: str | None = None,
        rules: Folders = None,
        workers: Workers = _IN_THIS_PROCESS,
        units: str | None = None,
    ) -> "Batch":
        """Reads a batch from a source. If nothing can be read, the batch has one draft, which carries the faults."""
        shown = _unit_system(units)
        try:
            catalogue = catalogue_for(rules)
            return cls(read(source, code=code, method=method), catalogue, effort, workers, shown)
        except InputError as error:
            unread = Draft(name_of(source), None, Document(None).place, error.problems)
            return cls([unread], catalogue_for(), effort, _IN_THIS_PROCESS)

    def result(self, progress: Progress | None = None) -> Result:
        with closing(self.results(progress)) as found:
            return Result(tuple(found), title_block=self.drafts[0].title_block if self.drafts else {})

    def revised(self, issued: Stored, progress: Progress | None = None) -> Result:
        """Keeps the issued layouts that pass, and designs the others. Raises InputError if `issued` is at fault."""
        from ..codes.auditing.revising import revise

        stored, file = _stored_result(issued)
        if not any(draft.case for draft in self.drafts):
            return self.result(progress)
        return revise(
            self.drafts, stored, file, self.catalogue, lambda each: replace(self, drafts=each).result(progress)
        )

    def results(self, progress: Progress | None = None) -> Generator[ConnectionResult, None, None]:
        with closing(
            self._with_progress(run_connections(self.drafts, self.catalogue, self.effort, self.workers), progress)
        ) as found:
            yield from (result.shown_in(self.units) for result in found)

    def digests(
        self, digest: Callable[[ConnectionResult], T], progress: Progress | None = None
    ) -> Generator[T, None, None]:
        """Yields `digest(result)` for each connection, so that no result is kept and the workers do all the work.

        `digest` and what it returns must pickle.
        """
        shown = partial(_digest_in_units, self.units, digest)
        return self._with_progress(
            summarise_connections(self.drafts, self.catalogue, self.effort, self.workers, shown), progress
        )

    def _with_progress(self, found: Generator[T, None, None], progress: Progress | None) -> Generator[T, None, None]:
        report = progress or (lambda done, total: None)
        with closing(found):
            report(0, len(self.drafts))
            for done, item in enumerate(found, 1):
                yield item
                report(done, len(self.drafts))


def _digest_in_units(units: UnitSystem | None, digest: Callable[[ConnectionResult], T], result: ConnectionResult) -> T:
    return digest(result.shown_in(units))
