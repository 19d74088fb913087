"""`lineparams rate`."""

from pathlib import Path
from typing import Annotated, Literal

from typer import Argument, Option

from lineparams.cli.options import Encoding, From, Json, Log, Plot, Points, To, needs, range_ends
from lineparams.errors import InputError


def rate(
    file: Annotated[Path, Argument(metavar="FILE", help="A rating file.", show_default=False)],
    both_standards: Annotated[bool, Option("--both-standards", help="IEEE 738 and CIGRE 601 side by side.")] = False,
    weather: Annotated[
        Path | None, Option(metavar="TABLE", help="Rate each row of a CSV or XLSX weather table.")
    ] = None,
    track: Annotated[bool, Option("--track", help="Follow the conductor's temperature through the table.")] = False,
    date_order: Annotated[
        Literal["dmy", "mdy"] | None, Option(help="How to read the table's dates, such as 01/02/2025.")
    ] = None,
    vary: Annotated[
        str | None, Option(metavar="INPUT", help="Rate over a range of any number, such as wind_speed.")
    ] = None,
    from_: From = None,
    to: To = None,
    points: Points = None,
    log: Log = False,
    output: Annotated[
        Path | None, Option("--output", "-o", metavar="TABLE", help="Save the rows, as .csv or .xlsx.")
    ] = None,
    plot: Plot = None,
    as_json: Json = False,
    encoding: Encoding = None,
) -> None:
    """A conductor's steady and short-term thermal ratings.

    \b
    lineparams rate rating.yaml --both-standards
    lineparams rate rating.yaml --weather year.csv --output rated.csv --plot year.png
    lineparams rate rating.yaml --vary wind_speed --from '0 m/s' --to '5 m/s' --plot wind.png
    """
    from lineparams.cli import rate_modes
    from lineparams.formats.thermal.rating_file import load

    needs("--weather", weather, track=track, date_order=date_order)
    needs("--vary", vary, from_=from_, to=to, points=points, log=log)
    needs("--weather or --vary", weather or vary, output=output, plot=plot)
    if weather and (vary or both_standards):
        raise InputError("--weather: cannot stand beside --vary or --both-standards; run them one at a time")
    request = rate_modes.Request(load(file, encoding=encoding), both_standards, output, plot, as_json, encoding)
    if weather:
        rate_modes.through_table(request, weather, track, date_order)
    elif vary:
        rate_modes.over_range(request, vary.replace("-", "_"), range_ends(from_, to), points, log)
    else:
        rate_modes.as_written(request)
