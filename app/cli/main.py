"""The entry point. It imports nothing until Ctrl-C can be caught, since that may come at any moment."""

import gc
import sys


def main() -> None:
    # Imports and searches make many small objects and few cycles, so collecting as often as usual only costs time.
    gc.set_threshold(20_000, 100)
    try:
        from .process.exit_status import run_to_end

        status = run_to_end(_run_command)
    except KeyboardInterrupt:
        status = 130
    sys.exit(status)


def _run_command() -> None:
    from .application import app

    app(prog_name="punchgraph")


def __getattr__(name: str) -> object:
    """Imports `app`, the typer application, on demand for a program that runs commands in its own process."""
    if name != "app":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from .application import app

    return app
