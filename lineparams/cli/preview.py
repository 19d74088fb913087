"""`lineparams preview`."""

import signal
import sys
import threading
from contextlib import suppress
from typing import Annotated

from typer import Option

from lineparams.cli import console
from lineparams.cli.options import Encoding, InService, LineFile, Units
from lineparams.reading.phrases import one_line
from lineparams.report.unit_systems import METRIC


def preview(
    file: LineFile,
    port: Annotated[
        int, Option(metavar="N", min=0, max=65535, show_default=False, help="Default: any that is free.")
    ] = 0,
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

        from lineparams.report.preview.follower import Follower
        from lineparams.report.preview.server import serving

        follower = Follower(file, encoding, in_service, units, console.complain)
        follower.refresh()
        with serving(follower.page, port) as address:
            console.write(one_line(f"Previewing {file} at {address} (Ctrl+C stops it)"))
            sys.stdout.flush()
            if not no_open:  # some browsers do not return until they are closed
                threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
            follower.follow()
