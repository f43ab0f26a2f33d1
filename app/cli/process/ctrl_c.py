"""Turns Ctrl-C into a KeyboardInterrupt at a moment when one can be raised cleanly."""

import _thread
import signal
import sys
import time
from contextlib import suppress
from types import FrameType

_DELAY_SECONDS = 0.02
# So that an import that never ends can still be stopped.
_MOST_DELAYS = 150


class CtrlC:
    """Handles SIGINT. `pressed` stays true even if a library turns the KeyboardInterrupt into an error of its own."""

    def __init__(self) -> None:
        self.pressed, self._listening, self._delays = False, False, 0
        self._other_hook = sys.unraisablehook

    def listen(self) -> None:
        """Installs the handler, unless the process was started with Ctrl-C ignored."""
        if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
            # Only the main thread may set a handler.
            with suppress(ValueError):
                signal.signal(signal.SIGINT, self._handle_signal)
                self._listening, sys.unraisablehook = True, self._handle_unraisable
        if sys.platform != "win32":
            # The `run` script holds the signal back while Python starts, where it would end in a traceback.
            signal.pthread_sigmask(signal.SIG_UNBLOCK, {signal.SIGINT})

    def leave_to_system(self) -> None:
        """Restores the system's handler, so that Ctrl-C ends the process at once and silently."""
        if self._listening:
            self._listening = False
            signal.signal(signal.SIGINT, signal.SIG_DFL)

    def _handle_signal(self, number: int, frame: FrameType | None) -> None:
        self.pressed = True
        # A compiled module that is interrupted as it loads may print a traceback, or abort the process.
        if _is_importing(frame) and self._delays < _MOST_DELAYS:
            self._delays += 1
            self._interrupt_again_soon()
        elif self._listening:
            raise KeyboardInterrupt

    def _handle_unraisable(self, lost: "sys.UnraisableHookArgs") -> None:
        """Repeats an interrupt that was raised within a finaliser, which Python would print and then drop."""
        if lost.exc_type is KeyboardInterrupt:
            self._interrupt_again_soon()
        elif not self.pressed:
            self._other_hook(lost)

    def _interrupt_again_soon(self) -> None:
        def repeat() -> None:
            time.sleep(_DELAY_SECONDS)
            _thread.interrupt_main()

        # `threading` takes locks, which the interrupted code may hold.
        _thread.start_new_thread(repeat, ())


def _is_importing(frame: FrameType | None) -> bool:
    while frame and not frame.f_code.co_filename.startswith("<frozen importlib"):
        frame = frame.f_back
    return frame is not None
