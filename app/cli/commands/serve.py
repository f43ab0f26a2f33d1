"""The `serve` command."""

import errno
import socket
import sys
from contextlib import suppress
from types import FrameType
from typing import Annotated

import typer

from .arguments import Rules, Units, refusing_bad_input

LOOPBACK = "127.0.0.1"


def serve(
    port: Annotated[int, typer.Option(min=0, max=65535, metavar="N", help="0 takes any that is free.")] = 8642,
    rules: Rules = None,
    units: Units = None,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Do not open the browser.")] = False,
) -> None:
    """Start the web app on this machine, and open it in the browser."""
    import logging
    import threading
    import webbrowser

    import uvicorn

    from ....codes.packs.catalogue import catalogue_for
    from ...web.server import create_app

    class Server(uvicorn.Server):
        def handle_exit(self, sig: int, frame: FrameType | None) -> None:
            """Stops the server gracefully, even on a second Ctrl-C.

            A forced exit would skip the step that cancels the calculations, and would then wait for them.
            """
            super().handle_exit(sig, frame)
            self.force_exit = False

    with refusing_bad_input():
        catalogue_for(rules)
        listener = _listen(port)
    with listener, suppress(KeyboardInterrupt):
        config = uvicorn.Config(
            create_app(rules or (), units),
            log_level="warning",
            ws="none",
            proxy_headers=False,
            timeout_graceful_shutdown=2,
        )
        address = f"http://{LOOPBACK}:{listener.getsockname()[1]}/"
        print(address, flush=True)
        print("Punchgraph is running at that address. Press Ctrl+C to stop it.", file=sys.stderr)
        if not no_browser:
            # Some browsers do not return until they are closed.
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        server = Server(config)
        # A request that is cut short by stopping would be logged with a traceback.
        logging.getLogger("uvicorn.error").addFilter(lambda record: not server.should_exit)
        server.run([listener])


def _listen(port: int) -> socket.socket:
    """Opens a listening socket on the loopback address. Raises InputError if the port cannot be used."""
    from ....kernel import InputError, Place, Problem

    try:
        listener = socket.create_server((LOOPBACK, port))
    except OSError as error:
        message, remedy = f"port {port} cannot be used: {error.strerror}", "Choose another, or 0 for any that is free."
        if error.errno == errno.EADDRINUSE:
            message = f"port {port} is in use"
            remedy += f" If Punchgraph is running already, open http://{LOOPBACK}:{port}/."
        raise InputError([Problem(Place(field="--port"), "port", message, remedy)]) from None
    # asyncio does not set this on a socket that it is handed, and each small reply would then wait some 40 ms.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener
