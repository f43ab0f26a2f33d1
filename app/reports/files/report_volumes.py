"""Makes the report's files a volume at a time, so that only one volume is ever held in memory."""

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor, wait
from functools import partial

from ....codes.result.building_result import Result
from ..calculation.document import Document, volume_file
from ..calculation.html import html
from ..calculation.pdf import pdf_source
from ..calculation.report import report_of, volumes_of
from ..calculation.typesetter import compile_pdf, compile_pdf_apart
from ..rail_types import Marks
from ..title_block import TitleBlock


class ReportVolumes:
    """With `ahead`, making a volume's page also starts its PDF in another process. The PDFs take their turns."""

    def __init__(self, result: Result, block: TitleBlock | None, marks: Marks, *, full: bool, ahead: bool) -> None:
        self._compose = partial(report_of, result, block, marks, full=full)
        self._numbers = range(1, len(volumes_of(result)) + 1)
        self._queue = ThreadPoolExecutor(1) if ahead else None
        self._started: dict[int, Future[bytes | None]] = {}

    def pages(self) -> dict[str, Callable[[], str]]:
        return {volume_file(number, ".html"): partial(self._page, number) for number in self._numbers}

    def pdfs(self) -> dict[str, Callable[[], bytes]]:
        return {volume_file(number, ".pdf"): partial(self._pdf, number) for number in self._numbers}

    def _page(self, number: int) -> str:
        document: Document = self._compose(volume=number)
        if self._queue:
            # No PDF waits in the queue, since a run that is stopped would have to finish it before it could exit.
            wait(self._started.values())
            self._started[number] = self._queue.submit(compile_pdf_apart, pdf_source(document))
        return html(document)

    def _pdf(self, number: int) -> bytes:
        started = self._started.pop(number, None)
        return (started and started.result()) or compile_pdf(pdf_source(self._compose(volume=number)))
