import compileall
import gc
import os
import signal
from collections import defaultdict
from itertools import count
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

# Stacks of rules are many small objects that live long, and the usual threshold has them scanned again and again.
gc.set_threshold(1_000_000, 50, 100)

# A shell starts a background job with Ctrl-C ignored, and the processes that tests interrupt would inherit that.
if signal.getsignal(signal.SIGINT) is signal.SIG_IGN:
    signal.signal(signal.SIGINT, signal.default_int_handler)

# Each file runs in one process. If one of these came last, the other cores would stand idle until it ended.
LONGEST_FIRST = (
    "test_browser_design",
    "test_browser_project",
    "test_browser_rules",
    "test_browser_floor",
    "test_cluster",
    "test_jobs",
    "test_released",
    "test_errata",
    "test_remeasured_layouts",
    "test_further_codes",
    "test_search",
    "test_remedies",
    "test_false_passes",
    "test_worsening_sites",
    "test_shipped_packs_are_clean",
    "test_formulas",
    "test_packaging",
)


@pytest.fixture(autouse=True, scope="module")
def short_searches(request):
    """A search that finds nothing takes as long as a hundred that do. Only tests of the search let it go to the end."""
    with pytest.MonkeyPatch.context() as patch:
        if os.environ.get("PUNCHGRAPH_FULL") != "1" and request.path.parent.name != "search":
            patch.setattr("punchgraph.codes.search.cheapest.MOST_STUDS_TRIED", 8_000)
        yield


def pytest_configure(config):
    # xdist would hand out the files with the most tests first, and some of the longest have only one or two.
    config.option.loadscopereorder = False
    if not hasattr(config, "workerinput"):
        # Where Python is told to write no bytecode, each process that a test starts would compile the program again.
        for folder in ("app", "codes", "geometry", "kernel"):
            compileall.compile_dir(Path(__file__).parent.parent / folder, quiet=2)


def pytest_collection_modifyitems(config, items):
    if os.environ.get("PUNCHGRAPH_FULL") != "1":
        left = _left_to_the_full_run(items, config)
        config.hook.pytest_deselected(items=list(left))
        items[:] = [item for item in items if item not in left]
    places = {name: place for place, name in enumerate(LONGEST_FIRST)}
    items.sort(key=lambda item: places.get(item.path.stem, len(places)))


def _left_to_the_full_run(items, config):
    """A test that is named on the command line runs whole."""
    if config.option.keyword or any("::" in argument for argument in config.args):
        return set()
    counts, left = defaultdict(count), set()
    for item in items:
        skipped_case = item.get_closest_marker("sampled") and next(counts[item.path, item.originalname]) % 3
        if skipped_case or item.get_closest_marker("long"):
            left.add(item)
    return left
