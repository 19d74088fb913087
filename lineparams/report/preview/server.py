"""Serving the live page, and nothing else, to this computer alone."""

import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler
from socketserver import ThreadingTCPServer

from lineparams.errors import InputError
from lineparams.report.preview.live_page import LivePage

_LOOPBACK = "127.0.0.1"
_WAIT_SECONDS = 20
_POLICY = (
    "default-src 'none'; script-src 'nonce-{}'; style-src 'unsafe-inline'; img-src data:; connect-src 'self'; "
    "base-uri 'none'; frame-ancestors 'none'"
)


class _Server(ThreadingTCPServer):
    daemon_threads = True
    allow_reuse_address = os.name != "nt"  # on Windows, that would let two programs share the port
    page: LivePage


class _Handler(BaseHTTPRequestHandler):
    server: _Server
    timeout = _WAIT_SECONDS

    def handle(self) -> None:
        with suppress(ConnectionError):  # a tab was closed
            super().handle()

    def do_GET(self) -> None:
        """`/` is the page. `/?after=VERSION` waits for the next one."""
        path, _, query = self.path.partition("?")
        if not self._is_for_us():
            self.send_error(HTTPStatus.FORBIDDEN, explain="Open the address that lineparams preview has printed")
        elif path != "/":
            self.send_error(HTTPStatus.NOT_FOUND)
        else:
            seen = query.removeprefix("after=") if query.startswith("after=") else None
            self._send(self.server.page.after(seen, _WAIT_SECONDS))

    def do_HEAD(self) -> None:
        self.do_GET()

    def _is_for_us(self) -> bool:
        """A web site that points its own name at this address must not read the page."""
        port = self.server.server_address[1]
        suffixes = [f":{port}", ""] if port == 80 else [f":{port}"]
        ours = [[name + suffix] for name in (_LOOPBACK, "localhost") for suffix in suffixes]
        return [host.lower() for host in self.headers.get_all("Host", ())] in ours

    def _send(self, html: bytes | None) -> None:
        self.send_response(HTTPStatus.OK if html else HTTPStatus.NO_CONTENT)
        self.send_header("Cache-Control", "no-store")
        if html:
            self.send_header("Content-Type", "text/html; charset=utf-8")
            self.send_header("Content-Length", str(len(html)))
            self.send_header("Content-Security-Policy", _POLICY.format(self.server.page.nonce))
            self.send_header("X-Content-Type-Options", "nosniff")
        self.end_headers()
        if html and self.command == "GET":
            self.wfile.write(html)

    def log_message(self, format: str, *args: object) -> None:
        """The terminal is for the file's errors."""


@contextmanager
def serving(page: LivePage, port: int) -> Iterator[str]:
    """Gives the page's address. Port 0 is any that is free."""
    try:
        server = _Server((_LOOPBACK, port), _Handler)
    except OSError as error:
        raise InputError(f"--port: {port} cannot be used ({error.strerror}); give another, or leave it out") from None
    server.page = page
    with server:
        threading.Thread(target=server.serve_forever, args=(0.1,), daemon=True).start()
        try:
            yield f"http://{_LOOPBACK}:{server.server_address[1]}/"
        finally:
            server.shutdown()
            page.close()
