"""Chooses the largest type, and plan, with which a calculation sheet fits its pages.

Heights are estimated from counts of letters, since having typst measure each sheet would take several times as long as
setting it. Lengths are in mm, and follow templates/report.typ.
"""

import math
from collections.abc import Sequence

from ..document import Block, Figure, Heading, Inline, Linear, Lines, Panel, Paragraph, SideBySide, Span, Table, Text

_POINT = 25.4 / 72
_PAGE_HEIGHT, _TEXT_WIDTH, _PLAN_WIDTH, _INPUT_TITLES = 260.0, 184.0, 82.0, 62.2
_COLUMNS = {False: (45.0, 101.0, 38.0), True: (58.0, 80.0, 46.0)}
# The size of the type in points, and the greatest height of the plan.
_SIZES = ((8.8, 74.0), (8.4, 68.0), (8.0, 62.0), (7.7, 56.0), (7.4, 52.0), (7.0, 48.0), (6.6, 44.0))
# The chapter's heading, and what is lost where a step moves whole to the next page.
_HEADING, _PAGE_BREAK = 9.0, 6.0
# A letter's mean width, and the pitch of lines, as multiples of the type's size.
_LETTER, _PITCH = 0.425, 1.1


def sheet_sizes(blocks: Sequence[Block], pages: int) -> tuple[float, float]:
    """Returns the size of the type in points, and the greatest height of the plan."""
    room = pages * _PAGE_HEIGHT - _HEADING - _PAGE_BREAK * (pages - 1)
    least = 0.0
    for size, plan in _SIZES[:-1]:
        # A height falls no faster than the square of the type's size, so some sizes need not be tried.
        if least * size**2 <= room:
            if (height := estimated_height(blocks, size, plan)) <= room:
                return size, plan
            least = height / size**2
    return _SIZES[-1]


def estimated_height(blocks: Sequence[Block], size: float, plan: float, width: float = _TEXT_WIDTH) -> float:
    em, total = size * _POINT, 0.0
    for block in blocks:
        match block:
            case Heading():
                total += 1.7 * em
            case Paragraph(text):
                total += _text_height(text, em, width) + 0.7 * em
            case Panel(_, _, lines):
                total += 2.8 * em + sum(_text_height(line, em, width - 6) + 0.5 * em for line in lines)
            case Table(columns, head, rows):
                # The other columns are as wide as their longest cells, and one takes the rest.
                rows, wide = [head, *rows] if head else rows, columns.index("w")
                used = sum(max(map(_letters, cells)) for i, cells in enumerate(zip(*rows, strict=True)) if i != wide)
                rest = max(width - 0.92 * em * _LETTER * used - 2.5 * len(columns), 15)
                rest = rest if head else _INPUT_TITLES
                total += 0.7 * em + sum(_text_height(row[wide], 0.92 * em, rest) + 0.52 * em for row in rows)
            case Lines(lines, narrow):
                first, second, third = (column - 1.8 for column in _COLUMNS[narrow])
                total += 0.5 * em
                for line in lines:
                    title, working = _text_height(line.title, 0.9 * em, first), _text_height(line.working, em, second)
                    total += max(title, working, _text_height(line.citation, 0.8 * em, third)) + 0.54 * em
            case SideBySide(left, right):
                total += max(
                    estimated_height(left, size, plan, width - _PLAN_WIDTH - 4),
                    estimated_height(right, size, plan, _PLAN_WIDTH),
                )
            case Figure():
                total += plan + 1.5
    return total


def _text_height(text: Inline | Text, em: float, width: float) -> float:
    # Some three letters are lost at the end of each line that wraps.
    letters, in_a_line = _letters(text), width / (_LETTER * em)
    return em * (0.66 + _PITCH * max(0, math.ceil((letters - in_a_line) / (in_a_line - 3))))


def _letters(text: Inline | Text) -> float:
    match text:
        case str():
            return len(text)
        case Linear():
            return text.letters
        case Span(words, _, tag):
            return len(words) + 3 * tag
        case list() | tuple():
            return sum(map(_letters, text))
    return 0
