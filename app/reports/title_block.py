"""The title block that heads every report, drawing sheet and workbook."""

from dataclasses import asdict, dataclass

from ...codes.result.building_result import Result


@dataclass(frozen=True)
class TitleBlock:
    """An empty field is printed empty, to be filled in on paper. `logo` is a PNG or JPEG image as a data URI."""

    project: str = ""
    job: str = ""
    by: str = ""
    checked: str = ""
    date: str = ""
    revision: str = ""
    logo: str = ""

    def fields(self) -> list[tuple[str, str]]:
        """Returns the label and the text of each field but the logo."""
        labels = ("Project", "Job number", "By", "Checked", "Date", "Revision")
        return list(zip(labels, (self.project, self.job, self.by, self.checked, self.date, self.revision), strict=True))


def title_block_of(result: Result, block: TitleBlock | None = None) -> TitleBlock:
    """Returns the title block of the result's file, in which each field that `block` fills in replaces the file's."""
    given = {key: value for key, value in asdict(block).items() if value} if block else {}
    return TitleBlock(**{**result.title_block, **given})
