"""The page as it stands: the last good report, under the errors of the files as they are now."""

import secrets
import threading
from collections.abc import Sequence
from typing import NamedTuple

from lineparams.report.page.document import Report, templates

_MOST_ERRORS = 20


class ErrorNotice(NamedTuple):
    message: str
    line: tuple[int, str] | None = None  # its number and its text


class LivePage:
    """Shared by the threads that work it out and those that serve it."""

    def __init__(self, file_name: str) -> None:
        self.nonce = secrets.token_urlsafe()  # lets the page's own script run, and no other
        self._file_name, self._changed = file_name, threading.Condition()
        self._report: Report | None = None
        self._version, self._html, self._is_closed = "", b"", False

    def show(self, report: Report | None, errors: Sequence[ErrorNotice] = ()) -> None:
        """Without a `report`, the last one stays."""
        with self._changed:
            self._report, self._version = report or self._report, secrets.token_hex(8)
            html = (
                templates()
                .get_template("preview.html")
                .render(
                    report=self._report,
                    file_name=self._file_name,
                    errors=errors[:_MOST_ERRORS],
                    more=len(errors[_MOST_ERRORS:]),
                    version=self._version,
                    nonce=self.nonce,
                )
            )
            self._html = html.encode(errors="replace")
            self._changed.notify_all()

    def after(self, version: str | None, seconds: float) -> bytes | None:
        """The page, as soon as it is another than that version; None if it is not within so long."""
        with self._changed:
            self._changed.wait_for(lambda: self._version != version or self._is_closed, seconds)
            return self._html if self._version != version else None

    def close(self) -> None:
        with self._changed:
            self._is_closed = True
            self._changed.notify_all()
