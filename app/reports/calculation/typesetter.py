"""Runs typst on a report's JSON or on a drawing, in this process or in another.

Run as a script, this file reads the JSON from standard input and writes the PDF to standard output. It imports nothing
of Punchgraph, so that such a process starts at once.
"""

import signal
import subprocess
import sys
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import Any

_TEMPLATE = Path(__file__).parent / "templates" / "report.typ"


def compile_pdf(source: str) -> bytes:
    import typst

    compiled = _compile(source)
    # typst keeps a document's layout until ten more have been compiled, so memory would grow with each report.
    for _ in range(11):
        typst.compile(b"", ignore_system_fonts=True)
    return compiled


def compile_pdf_apart(source: str) -> bytes | None:
    """Compiles in a process of its own, whose memory is returned when it ends. Returns None if that process fails."""
    # -P keeps this folder off the path, where its html.py would hide Python's.
    with suppress(OSError, subprocess.CalledProcessError):
        command = [sys.executable, "-P", __file__]
        compiled = subprocess.run(command, input=source.encode(), capture_output=True, check=True).stdout
        if compiled.startswith(b"%PDF"):
            return compiled
    return None


def drawing_pdf(svg: str) -> bytes:
    """Returns a page of the drawing's own size."""
    return _compile(
        svg, b'#set page(width: auto, height: auto, margin: 0pt)\n#image(bytes(sys.inputs.report), format: "svg")'
    )


def _compile(source: str, page: bytes = b"") -> bytes:
    import typst

    template: Any = page or _TEMPLATE.read_bytes()
    # typst may read only within its root, so that is an empty folder. PDF tags for every cell and formula would treble
    # the file's size.
    with tempfile.TemporaryDirectory() as root:
        compiled = typst.compile(template, root=root, sys_inputs={"report": source}, pdf_tags=False)
    assert isinstance(compiled, bytes)
    return compiled


if __name__ == "__main__":
    # Python would not act on Ctrl-C until typst had finished.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    sys.stdout.buffer.write(_compile(sys.stdin.buffer.read().decode()))
