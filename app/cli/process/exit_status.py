"""Gives each way of ending its exit status, so that 1 only ever reports a verdict."""

import sys
from collections.abc import Callable
from contextlib import suppress

from ...standard_streams import OutputLost, guard
from .ctrl_c import CtrlC

CANNOT_WRITE = 2
# EX_SOFTWARE of sysexits.h.
INTERNAL_ERROR = 70
# What a shell reports for a program that SIGINT or SIGPIPE has ended.
INTERRUPTED, PIPE_CLOSED = 130, 141


def run_to_end(command: Callable[[], object]) -> int:
    """Runs a command and returns its exit status.

    The command is stopped if standard output cannot be written, but runs on if only standard error cannot.
    """
    results, messages = guard("stdout", essential=True), guard("stderr", essential=False)
    ctrl_c = CtrlC()
    try:
        try:
            ctrl_c.listen()
            status = _status_of(command, ctrl_c)
        finally:
            ctrl_c.leave_to_system()
    except KeyboardInterrupt:
        status = INTERRUPTED
    with suppress(OutputLost):
        sys.stdout.flush()
    if results.failure and not results.reader_left:
        _print_error(f"standard output cannot be written: {results.failure.strerror}. What it holds is incomplete.")
    sys.stderr.flush()
    if status == INTERRUPTED or (status and ctrl_c.pressed):
        return INTERRUPTED
    failed = results if results.failure else messages
    if failed.failure:
        return PIPE_CLOSED if failed.reader_left else CANNOT_WRITE
    return status


def _status_of(command: Callable[[], object], ctrl_c: CtrlC) -> int:
    try:
        command()
    except SystemExit as ended:
        if not isinstance(ended.code, int | None):
            _print_error(ended.code)
            return INTERNAL_ERROR
        return ended.code or 0
    except OutputLost:
        return CANNOT_WRITE
    except BaseException as error:
        if ctrl_c.pressed or isinstance(error, KeyboardInterrupt):
            return INTERRUPTED
        if isinstance(error, OSError):
            _print_error(": ".join(str(part) for part in (error.filename, error.strerror or error) if part))
            return CANNOT_WRITE
        sys.__excepthook__(type(error), error, error.__traceback__)
        _print_error("this is a fault in Punchgraph or a plug-in, and no verdict on any connection.")
        return INTERNAL_ERROR
    return 0


def _print_error(message: object) -> None:
    print(f"error: {message}", file=sys.stderr)
