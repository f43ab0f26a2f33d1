import re

from command_line import ROOT
from punchgraph.app.study.output_fields import _FIGURES
from studies import rows_in, studied

PAGE = (ROOT / "docs" / "studies.md").read_text(encoding="utf-8")


def test_the_sample_study_runs_and_draws_its_chart(tmp_path):
    (tmp_path / "study.yaml").write_text(re.search(r"```yaml\n(.*?)```", PAGE, re.DOTALL)[1])
    done = studied(tmp_path / "study.yaml", "--out", tmp_path / "rows.csv")
    rows = rows_in((tmp_path / "rows.csv").read_text(encoding="utf-8"))
    assert (done.exit_code, len(rows), len(list(tmp_path.glob("rows-charts/*.svg")))) == (1, 2 * 2 * 4, 1)


def test_every_column_of_a_studys_own_is_on_the_page():
    assert [name for name in _FIGURES if f"`{name}`" not in PAGE] == []
