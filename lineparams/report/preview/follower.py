"""Working the report out again whenever one of its files is saved."""

import threading
import time
import traceback
from collections.abc import Callable, Sequence
from pathlib import Path
from queue import SimpleQueue
from typing import NoReturn

from lineparams.errors import InputError
from lineparams.formats.line_file import Line, load_with
from lineparams.report.page.document import Report, build_report
from lineparams.report.preview.live_page import ErrorNotice, LivePage
from lineparams.report.preview.watched_files import WatchingReader
from lineparams.report.unit_systems import UnitSystem

_POLL_SECONDS = 0.04  # polling also works on network drives, which tell of no changes


class _OutdatedError(Exception):
    """A file has been saved again."""


class Follower:
    """What `calc` gives is shown at once. The chapters that need a study of their own follow from another thread."""

    def __init__(
        self,
        file: Path,
        encoding: str | None,
        in_service: bool,
        units: UnitSystem,
        tell: Callable[[Sequence[str]], None],
    ) -> None:
        """`tell` is given the errors of each reading that has some, and none once they are mended."""
        self.page = LivePage(file.name)
        self._file, self._encoding, self._in_service, self._units = file, encoding, in_service, units
        self._tell, self._has_errors, self._showing = tell, False, threading.Lock()
        self._reader = WatchingReader(file, encoding)  # the newest; work that began with another is outdated
        self._reader.data(file)  # a mistyped path is not worth waiting for
        self._unfinished: SimpleQueue[tuple[Line, WatchingReader]] = SimpleQueue()
        threading.Thread(target=self._finish_reports, daemon=True).start()

    def refresh(self) -> None:
        with self._showing:
            reader = self._reader = WatchingReader(self._file, self._encoding)
        try:
            line = load_with(reader, self._file, self._in_service)
            report = build_report(line, self._units, quick=True)
        except Exception as error:
            self._show_failure(reader, error)
            return
        self._show(reader, report)
        if not report.is_complete:
            self._unfinished.put((line, reader))

    def follow(self) -> NoReturn:
        """A file is read once it has stood still for a moment, since a save may take several steps."""
        before = self._reader.stamps
        while True:
            time.sleep(_POLL_SECONDS)
            now = self._reader.stamps_now()
            if now == before != self._reader.stamps:
                self.refresh()
            before = now

    def _finish_reports(self) -> NoReturn:
        while True:
            self._finish(*self._unfinished.get())

    def _finish(self, line: Line, reader: WatchingReader) -> None:
        def stop_if_outdated(_: float) -> None:
            if reader is not self._reader:
                raise _OutdatedError

        try:
            stop_if_outdated(0)
            self._show(reader, build_report(line, self._units, stop_if_outdated))
        except _OutdatedError:
            pass
        except Exception as error:
            self._show_failure(reader, error)

    def _show_failure(self, reader: WatchingReader, error: Exception) -> None:
        """Even an error of ours must not leave an old result standing as if it were current."""
        if isinstance(error, InputError):
            messages = error.faults
        else:
            traceback.print_exception(error)
            messages = (f"{self._file}: lineparams failed ({error!r}); please report this, with the file",)
        self._show(reader, None, [ErrorNotice(message, reader.line_of(message)) for message in messages])

    def _show(self, reader: WatchingReader, report: Report | None, errors: Sequence[ErrorNotice] = ()) -> None:
        with self._showing:
            if reader is self._reader:
                self.page.show(report, errors)
                if errors or self._has_errors:
                    self._tell([error.message for error in errors])
                self._has_errors = bool(errors)
