"""`lineparams busbar`."""

from pathlib import Path
from typing import Annotated

from typer import Argument

from lineparams.cli import console
from lineparams.cli.options import Encoding, Json, Units, Verbose
from lineparams.report.unit_systems import METRIC


def busbar(
    file: Annotated[Path, Argument(metavar="FILE", help="A busbar file.", show_default=False)],
    as_json: Json = False,
    units: Units = METRIC,
    verbose: Verbose = False,
    encoding: Encoding = None,
) -> None:
    """The thermal rating of a rectangular busbar."""
    from lineparams.formats.thermal.busbar_file import load_busbar
    from lineparams.report.thermal.rating_tables import busbar_blocks
    from lineparams.studies.thermal.busbar_rating import rate_busbar

    result = rate_busbar(load_busbar(file, encoding=encoding))
    console.Output(units, verbose, as_json).finish(result, busbar_blocks(result, units))
