"""Gives each way of ending its exit status, so that 1 only ever reports a verdict."""

import sys
from collections.abc import Callable
from contextlib import suppress

from ...standard_streams import OutputLost, guard
from .ctrl_c import CtrlC

CANNOT_WRITE = 2
# EX_SOFTWARE of sysexits.h.
OWN_FAULT = 70
# What a shell reports for a program that SIGINT or SIGPIPE has ended.
INTERRUPTED, PIPE_CLOSED = 130, 141


def run_to_end(command: Callable[[], object]) -> int:
    """The exit status. A command stops when its results cannot be written, but finishes without its messages."""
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
        _report(f"standard output cannot be written: {results.failure.strerror}. What it holds is incomplete.")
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
            _report(ended.code)
            return OWN_FAULT
        return ended.code or 0
    except OutputLost:
        return CANNOT_WRITE
    except BaseException as error:
        if ctrl_c.pressed or isinstance(error, KeyboardInterrupt):
            return INTERRUPTED
        if isinstance(error, OSError):
            _report(": ".join(str(part) for part in (error.filename, error.strerror or error) if part))
            return CANNOT_WRITE
        sys.__excepthook__(type(error), error, error.__traceback__)
        _report("this is a fault in Punchgraph or a plug-in, and no verdict on any connection.")
        return OWN_FAULT
    return 0


def _report(message: object) -> None:
    print(f"error: {message}", file=sys.stderr)
