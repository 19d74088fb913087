"""`lineparams busbar`."""

from pathlib import Path
from typing import Annotated

from typer import Argument

from lineparams.cli import console
from lineparams.cli.options import Encoding, Json


def busbar(
    file: Annotated[Path, Argument(metavar="FILE", help="A busbar file.", show_default=False)],
    as_json: Json = False,
    encoding: Encoding = None,
) -> None:
    """The thermal rating of a rectangular busbar."""
    from lineparams.formats.thermal.busbar_file import load_busbar
    from lineparams.report.blocks import defaults_sentence
    from lineparams.report.thermal.rating_tables import busbar_blocks
    from lineparams.studies.thermal.busbar_rating import rate_busbar

    result = rate_busbar(load_busbar(file, encoding=encoding))
    if as_json:
        console.show_json(result)
    else:
        console.show([*busbar_blocks(result), defaults_sentence(result.defaults)], result.name)
    console.warn(result.warnings)
