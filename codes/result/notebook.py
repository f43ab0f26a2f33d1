"""Shows a result in a notebook."""

from html import escape

from ...kernel import typeset
from ..checks.citation import credited_to
from .connection_result import ConnectionResult

# A typeset formula cannot wrap, and would run over its neighbour in a column that may shrink.
_CELL = "text-align:left; white-space:nowrap; padding:0.1em 0.6em"


def result_html(result: ConnectionResult) -> str:
    heading = f"{result.name}: {result.status.replace('_', ' ')}"
    if result.governing:
        finding = result.governing
        heading += f", utilisation {finding.verdict.utilisation:.2f} ({finding.id}, {finding.load.name})"
    lines = [f"{line} ({role})" for line, role in result.layout.schedule] if result.layout else []
    lines += [*filter(None, [result.reason]), *map(str, result.errors), *result.warnings]
    lines = [*(f"Caution: {caution}" for caution in result.cautions), *lines]
    lines += [f"It would pass with {remedy.text}." for remedy in result.remedies]
    rows = [
        _row(
            "td",
            escape(found.title or found.name),
            "pass" if finding.verdict.passed else "<b>FAIL</b>",
            f"{finding.verdict.utilisation:.2f}",
            escape(found.shown),
            escape(f"{credited_to(found)} {found.clause}"),
            typeset(finding.evaluation, found.name),
        )
        for found, finding in result.checks
    ]
    head = _row("th", "Check", "Verdict", "Utilisation", "Values", "Clause", "Rule")
    table = f"<table>{head}{''.join(rows)}</table>"
    items = "".join(f"<li>{escape(line)}</li>" for line in lines)
    return f"<h4>{escape(heading)}</h4><ul>{items}</ul>{table if rows else ''}"


def _row(tag: str, *markup: str) -> str:
    cells = (f'<{tag} style="{_CELL}">{cell}</{tag}>' for cell in markup)
    return f"<tr>{''.join(cells)}</tr>"
