"""Keeps other sites and oversized requests out, and forbids the page anything but its own files."""

import re

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

MOST_UPLOAD_BYTES = 60_000_000
MOST_JSON_BYTES = 5_000_000

# Any port is allowed, so that a forwarded one works. The host name is what a DNS-rebinding site cannot fake.
_OWN_HOST = re.compile(r"(127\.0\.0\.1|localhost)(:[0-9]{1,5})?", re.IGNORECASE)
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-cache",
}


class Guards:
    """Middleware that refuses foreign and oversized requests, and adds security headers to every response.

    `uploads` matches the paths that take files or a whole project, and so have the larger size limit.
    """

    def __init__(self, app: ASGIApp, uploads: str) -> None:
        self.app, self.uploads = app, uploads

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)

        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        headers = Headers(scope=scope)
        if refusal := _reason_to_refuse(headers, scope["path"]):
            return await JSONResponse({"detail": refusal}, 403)(scope, receive, send_guarded)
        most = MOST_UPLOAD_BYTES if re.fullmatch(self.uploads, scope["path"]) else MOST_JSON_BYTES
        first = await _read_body(headers, receive, most)
        if first is None:
            detail = f"This is more than {most // 1_000_000} MB. Split it, or use the command line."
            return await JSONResponse({"detail": detail}, 413)(scope, receive, send_guarded)
        unread = [first]

        async def replay() -> Message:
            return unread.pop() if unread else await receive()

        return await self.app(scope, replay, send_guarded)


def _reason_to_refuse(headers: Headers, path: str) -> str:
    """Returns why a request for another host or from another site is refused, or empty text if it is allowed."""
    host = headers.get("host", "")
    if not _OWN_HOST.fullmatch(host):
        return "Punchgraph answers only at 127.0.0.1 and localhost."
    # A link on another site may open the page, but nothing else.
    foreign = path != "/" and headers.get("sec-fetch-site", "none") not in ("same-origin", "none")
    if foreign or headers.get("origin", f"http://{host}").lower() != f"http://{host}".lower():
        return "Punchgraph does not answer other sites."
    return ""


async def _read_body(headers: Headers, receive: Receive, most: int) -> Message | None:
    """Reads a request's whole body into one message, or returns None if it is more than `most` bytes.

    The bytes are counted as they come, since a request need not state its length.
    """
    stated = headers.get("content-length", "")
    if stated.isdecimal() and (len(stated) > 18 or int(stated) > most):
        return None
    body = bytearray()
    while (message := await receive())["type"] == "http.request":
        body += message.get("body", b"")
        if len(body) > most:
            return None
        if not message.get("more_body"):
            return {"type": "http.request", "body": bytes(body)}
    return message
