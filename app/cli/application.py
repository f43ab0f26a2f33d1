"""Gathers the commands. Results go to standard output, messages to standard error.

A command's module imports the rest of the program only when it runs, so that each starts quickly.
"""

from typing import Annotated

import typer

from .commands.capacity import capacity
from .commands.compare import compare
from .commands.design import design
from .commands.explain import explain
from .commands.import_plan import import_
from .commands.inspect_rules import diff, graph, impact, list_, show
from .commands.maintain_rules import check, new, record, schema
from .commands.serve import serve
from .commands.study import study
from .commands.template import template
from .commands.verify import verify

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False)
for command in (design, import_, capacity, explain, compare, verify, study, template, serve):
    app.command(command.__name__.rstrip("_"))(command)

rules = typer.Typer(no_args_is_help=True, help="Look into packs, start one, and check them.")
for rules_command in (list_, show, diff, impact, graph, new, check, record, schema):
    rules.command(rules_command.__name__.rstrip("_"))(rules_command)
app.add_typer(rules, name="rules")


def _show_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(f"punchgraph {version('punchgraph')}")
        raise typer.Exit


@app.callback()
def punchgraph(
    _: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Punching-shear design of flat slabs. Exit status: 0 all pass, 1 a connection fails, 2 bad input."""
