"""Wraps standard output and standard error, to catch the failures that a closed pipe or a full disk causes.

Otherwise typer and rich answer a closed pipe with the exit status 1, and Python a failed last flush with 120.
"""

import errno
import io
import os
import sys
from typing import Any


class OutputLost(BaseException):
    """Raised when results can no longer be written.

    It is not an Exception, so that no handler mistakes it for a fault in an input or output file.
    """


class Guard(io.RawIOBase):
    """A stream that records its first failure to write, and drops all that is written after it."""

    def __init__(self, stream: Any, *, essential: bool) -> None:
        # The stream is kept, since it closes its file when it is collected.
        self._stream, self._essential = stream, essential
        self.failure: OSError | None = None

    @property
    def reader_left(self) -> bool:
        """Whether the failure was a closed pipe, which Windows reports as an invalid argument."""
        on_windows = os.name == "nt" and self.failure is not None and self.failure.errno == errno.EINVAL
        return on_windows or isinstance(self.failure, ConnectionError)

    @property
    def name(self) -> object:
        return self._stream.name

    def write(self, content: Any) -> int | None:
        if not self.failure:
            try:
                written: int | None = getattr(self._stream.buffer, "raw", self._stream.buffer).write(content)
                return written
            except OSError as error:
                self.failure = error
                if self._essential:
                    raise OutputLost from None
        return len(content)

    def writable(self) -> bool:
        return True

    def fileno(self) -> int:
        return int(self._stream.fileno())

    def isatty(self) -> bool:
        return bool(self._stream.isatty())


def guard(name: str, *, essential: bool) -> Guard:
    """Replaces sys.stdout or sys.stderr. A failure of an `essential` one raises OutputLost; any other is only noted."""
    # Python gives None for a stream that was closed before it started.
    stream = getattr(sys, name) or open(os.devnull, "w", encoding="utf-8")  # noqa: SIM115
    guarded = Guard(stream, essential=essential)
    if isinstance(stream, io.TextIOWrapper):
        stream.flush()
        by_line = stream.line_buffering or stream.write_through
        # A console's code page may lack a character of a name; that must not end the run.
        text = io.TextIOWrapper(io.BufferedWriter(guarded), stream.encoding, "backslashreplace", None, by_line)
        setattr(sys, name, text)
    return guarded
