"""Gathers what a report says once, however many connections rest on it, and gives the marks that refer to it."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache

from ....codes.checks.citation import is_own_convention
from ....kernel import Origin, Pack, Step
from .document import Block, Heading, Inline, Paragraph, Row, Span, Table, Text, Tone
from .sheet.step_lines import with_symbols
from .steps import clause_of

APPENDIX = "appendix"
PROVISIONAL = "\u2020"


@lru_cache(maxsize=256)
def document_name(source: str) -> str:
    """Returns a source as a line cites it: without its edition, or the code that it is an annex or a manual to."""
    return re.split(r", | to (?=[A-Z])", source)[0]


class Appendix:
    """Interpretations are numbered I1, I2 and so on, and what a code leaves to be checked N1, N2, in order of use."""

    def __init__(self) -> None:
        self._interpretations: dict[tuple[str, str], tuple[int, Step]] = {}
        self._notes: dict[str, int] = {}
        self._packs: dict[str, Pack] = {}

    def citation(self, found: Step, provisional: Iterable[str], behind: Iterable[Step] = ()) -> Text:
        """Returns a step's document and clause, with a mark for each interpretation in it or in the steps `behind`."""
        marks = self.marks((found, *behind))
        if found.origin is Origin.OVERRIDE:
            return ["The case's override", *marks]
        # Our own conventions have headings in place of clauses, which would tell a checker nothing.
        clause = "" if is_own_convention(found) else _after_document(clause_of(found))
        dagger = [Span(PROVISIONAL, Tone.NOTICE)] * (found.pack in provisional and bool(clause))
        return [document_name(found.source) + clause, *dagger, *marks]

    def marks(self, steps: Iterable[Step]) -> list[Inline]:
        numbers = {
            self._interpretations.setdefault((each.name, each.reading), (len(self._interpretations) + 1, each))[0]
            for each in steps
            if each.reading and each.origin is not Origin.OVERRIDE
        }
        return [part for n in sorted(numbers) for part in (" ", Span(f"I{n}", Tone.NOTICE, target=f"{APPENDIX}-I{n}"))]

    def note(self, text: str) -> Span:
        number = self._notes.setdefault(text, len(self._notes) + 1)
        return Span(f"N{number}", Tone.NOTICE, target=f"{APPENDIX}-N{number}")

    def add_packs(self, packs: Iterable[Pack]) -> None:
        self._packs |= {pack.sha256: pack for pack in packs}

    def blocks(self) -> Iterator[Block]:
        if self._notes:
            yield Heading("Outside these calculations", 3)
            yield Table("lw", [], [[_anchored(f"N{number}"), text] for text, number in self._notes.items()])
        if self._interpretations:
            yield Heading("Interpretations, where a document is silent or unclear", 3)
            rows: list[Row] = [
                [_anchored(f"I{number}"), [*with_symbols(f"{each.title or each.name}. {each.reading}"), _cited(each)]]
                for number, each in self._interpretations.values()
            ]
            yield Table("lw", [], rows)
        if self._packs:
            yield Heading("Rule packs", 3)
            head = ["Pack", "Version", "Status", "Title, source and SHA-256 of its content"]
            yield Table("lllw", head, list(map(_pack_row, self._packs.values())))
            legend = (
                f"A checked pack reproduces published worked examples. A provisional one, marked {PROVISIONAL} where it"
                " is cited, has not been compared with any. Figures are printed rounded and carried unrounded."
            )
            yield Paragraph([Span(legend, Tone.QUIET)])


@lru_cache(maxsize=1024)
def _after_document(clause: str) -> str:
    """Returns a clause as it follows its document's name: a number after a space, and a heading after a comma."""
    return (", " if re.match(r"[A-Za-z][a-z]", clause) else " ") + re.sub(r"(eq\.|Table|Figure) ", "\\1\u00a0", clause)


def _anchored(mark: str) -> Span:
    return Span(mark, Tone.STRONG, anchor=f"{APPENDIX}-{mark}")


def _cited(found: Step) -> Span:
    own = is_own_convention(found)
    return Span("" if own else f" (On {document_name(found.source)}{_after_document(found.clause)}.)", Tone.QUIET)


def _pack_row(pack: Pack) -> Row:
    status = Span(pack.status, Tone.NOTICE, tag=True) if pack.status == "provisional" else pack.status
    title = ". ".join(filter(None, (pack.title, pack.header.source)))
    return [Span(pack.id, Tone.STRONG), pack.version, status, [title, "\n", Span(pack.sha256, Tone.QUIET)]]
