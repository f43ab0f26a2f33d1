"""Lets a caller pause or abandon a long calculation, at points where nothing is half done."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_watcher: ContextVar[Callable[[], None] | None] = ContextVar("watcher", default=None)


def checkpoint() -> None:
    if watcher := _watcher.get():
        watcher()


@contextmanager
def watch_checkpoints(watcher: Callable[[], None]) -> Iterator[None]:
    """Calls `watcher` at each checkpoint that this thread passes. The watcher may wait, or raise to end the work."""
    token = _watcher.set(watcher)
    try:
        yield
    finally:
        _watcher.reset(token)
