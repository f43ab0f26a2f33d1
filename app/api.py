"""The functions behind the Python API and the command line."""

from collections.abc import Callable, Generator
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from typing import TypeVar

from ..codes.catalogue import Catalogue, Folders, catalogue_for
from ..codes.designing import run as judge
from ..codes.drafts import Draft
from ..codes.outcome import Effort
from ..codes.result import ConnectionResult, Result
from ..kernel import Document, InputError, UnitSystem
from .readers.files import Upload
from .readers.sources import Source, name_of, read_source
from .scale.building import digests, results
from .scale.job import WorkError
from .scale.spreading import Workers

__all__ = [
    "Batch",
    "Progress",
    "Source",
    "Upload",
    "WorkError",
    "check",
    "design",
    "judge",
    "name_of",
    "rationalise",
    "read",
]

Progress = Callable[[int, int], object]
T = TypeVar("T")
_HERE = Workers()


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
) -> Result:
    """Checks each connection, and finds a layout for each that needs one.

    `case` is a case file, a schedule or a project file, by its path or as an `Upload`; or a mapping, or a `Case`.
    `code` and `method` replace the case's own, and `rules` names folders of further packs. `progress` is called with
    the number of connections done and their total, at the start and after each. Bad input is not raised: it gives a
    connection with the status 'invalid' and its errors. `units`, 'si' or 'us', are those in which the result is shown,
    in place of each case's own.

    The searches run in `jobs` processes, where 0 is one for each core, or on the cluster of a Dask `scheduler`. The
    result is the same. WorkError is raised where those cannot do the work.
    """
    return Batch.of(case, Effort.BEST, code, method, rules, Workers(jobs, scheduler), units).result(progress)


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
    """As `design`, without the search: a connection that needs studs fails unless its whole layout is given."""
    return Batch.of(case, Effort.CHECK, code, method, rules, Workers(jobs, scheduler), units).result(progress)


def rationalise(result: Result, most_types: int, progress: Progress | None = None) -> Result:
    """The same building with at most so many types of rail, each changed connection checked again."""
    from ..codes import rationalising
    from .reports.parts import ordered_rails

    return rationalising.rationalise(result, most_types, ordered_rails, progress)


def read(case: Source, *, code: str | None = None, method: str | None = None) -> list[Draft]:
    """A draft for each connection, with its own faults. Raises InputError where nothing at all can be read."""
    return read_source(case, {key: value for key, value in (("code", code), ("method", method)) if value is not None})


@dataclass(frozen=True)
class Batch:
    """Connections that have been read, to be judged one after another. Closing a generator stops its workers."""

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
        workers: Workers = _HERE,
        units: str | None = None,
    ) -> "Batch":
        """Where nothing can be read, one connection carries the faults."""
        shown = None if units is None else UnitSystem(units)
        try:
            catalogue = catalogue_for(rules)
            return cls(read(source, code=code, method=method), catalogue, effort, workers, shown)
        except InputError as error:
            unread = Draft(name_of(source), None, Document(None).place, error.problems)
            return cls([unread], catalogue_for(), effort, _HERE)

    def result(self, progress: Progress | None = None) -> Result:
        with closing(self.results(progress)) as found:
            return Result(tuple(found))

    def results(self, progress: Progress | None = None) -> Generator[ConnectionResult, None, None]:
        with closing(self._counted(results(self.drafts, self.catalogue, self.effort, self.workers), progress)) as found:
            yield from (result.shown_in(self.units) for result in found)

    def digests(
        self, digest: Callable[[ConnectionResult], T], progress: Progress | None = None
    ) -> Generator[T, None, None]:
        """No result is held, and the workers do the whole of the work. `digest` and what it returns must pickle."""
        shown = partial(_digest_in, self.units, digest)
        return self._counted(digests(self.drafts, self.catalogue, self.effort, self.workers, shown), progress)

    def _counted(self, found: Generator[T, None, None], progress: Progress | None) -> Generator[T, None, None]:
        report = progress or (lambda done, total: None)
        with closing(found):
            report(0, len(self.drafts))
            for done, item in enumerate(found, 1):
                yield item
                report(done, len(self.drafts))


def _digest_in(units: UnitSystem | None, digest: Callable[[ConnectionResult], T], result: ConnectionResult) -> T:
    return digest(result.shown_in(units))
