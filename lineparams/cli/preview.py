"""`lineparams preview`."""

import os
import signal
import sys
import threading
from collections.abc import Sequence
from contextlib import suppress
from typing import Annotated

from typer import Option

from lineparams.cli import console
from lineparams.cli.options import Encoding, InService, LineFile, Units
from lineparams.reading.phrases import one_line
from lineparams.report.unit_systems import METRIC


def _tell(errors: Sequence[str]) -> None:
    if errors:
        console.complain(errors)
    else:
        console.write("Mended.", error=True)


def preview(
    file: LineFile,
    port: Annotated[str | None, Option(metavar="N", help="Default: any that is free.")] = None,
    no_open: Annotated[bool, Option("--no-open", help="Only print the address; open no browser.")] = False,
    in_service: InService = False,
    units: Units = METRIC,
    encoding: Encoding = None,
) -> None:
    """The report in your browser, updated whenever you save.

    It follows the file, its table and its libraries, and can be reached from this computer only.
    """
    for stop in (signal.SIGINT, signal.SIGTERM):
        signal.signal(stop, signal.default_int_handler)
    with suppress(KeyboardInterrupt):
        import webbrowser

        from lineparams.reading.value_types import Whole, read_option
        from lineparams.report.preview.follower import Follower
        from lineparams.report.preview.server import serving

        number = read_option("--port", Whole(0, 65535), port or 0)
        follower = Follower(file, encoding, in_service, units, _tell)
        follower.refresh()
        with serving(follower.page, number) as address:
            console.write(one_line(f"Previewing {file} at {address} (Ctrl+C stops it)"))
            sys.stdout.flush()
            if not no_open:  # some browsers do not return until they are closed
                threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
            follower.follow()
    # A study may be running in its thread, and would abort an orderly end of Python from within numpy.
    sys.stderr.flush()
    os._exit(0)
