"""`lineparams rate`."""

from pathlib import Path
from typing import Annotated, Literal

from typer import Argument, Option

from lineparams.cli.options import Encoding, Json, Log, Plot, Units, Verbose, needs
from lineparams.errors import InputError
from lineparams.report.unit_systems import METRIC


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
        list[str] | None,
        Option(
            metavar="INPUT",
            help="Rate over a range of any number, such as wind_speed, hour or day. Repeat it for a grid.",
        ),
    ] = None,
    from_: Annotated[
        list[str] | None, Option("--from", metavar="VALUE", help="The first value of each, with its unit: '0.5 m/s'.")
    ] = None,
    to: Annotated[list[str] | None, Option(metavar="VALUE", help="The last value of each, with its unit.")] = None,
    points: Annotated[
        list[int] | None, Option(metavar="N", help="How many values: once, or once for each. Default: 11.")
    ] = None,
    log: Log = False,
    output: Annotated[
        Path | None,
        Option("--output", "-o", metavar="TABLE", help="Save the rows, or a transient's curve, as .csv or .xlsx."),
    ] = None,
    plot: Plot = None,
    as_json: Json = False,
    units: Units = METRIC,
    verbose: Verbose = False,
    encoding: Encoding = None,
) -> None:
    """A conductor's steady and short-term thermal ratings.

    \b
    lineparams rate rating.yaml --both-standards
    lineparams rate rating.yaml --weather year.csv --output rated.csv --plot year.png
    lineparams rate rating.yaml --vary wind_speed --from '0 m/s' --to '5 m/s' --plot wind.png
    lineparams rate rating.yaml --vary hour --from 4 --to 20 --vary day --from 1 --to 365 --output sun.csv
    lineparams rate emergency.yaml --plot heating.png
    """
    from lineparams.cli import console, rate_modes
    from lineparams.cli.rate_ranges import read_axes
    from lineparams.formats.thermal.rating_file import load

    needs("--weather", weather, track=track, date_order=date_order)
    needs("--vary", vary, from_=from_, to=to, points=points, log=log)
    if weather and (vary or both_standards):
        raise InputError("--weather: cannot stand beside --vary or --both-standards; run them one at a time")
    printer = console.Output(units, verbose, as_json)
    request = rate_modes.Request(load(file, encoding=encoding), both_standards, output, plot, encoding, printer)
    needs("--weather, --vary or a transient", weather or vary or request.rating.transient, output=output, plot=plot)
    if weather:
        rate_modes.through_table(request, weather, track, date_order)
    elif vary:
        rate_modes.over_grid(request, read_axes(vary, from_ or (), to or (), points or (), log), log)
    else:
        rate_modes.as_written(request)
