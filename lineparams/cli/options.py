"""The arguments and flags that several commands share."""

from pathlib import Path
from typing import Annotated

from typer import Argument, BadParameter, Option

from lineparams.errors import InputError
from lineparams.report.unit_systems import UnitSystem, unit_system


def _unit_system(given: str | UnitSystem) -> UnitSystem:
    try:
        return unit_system(given)
    except InputError:
        raise BadParameter("give metric or imperial") from None


Units = Annotated[
    UnitSystem,
    Option(
        metavar="metric|imperial",
        parser=_unit_system,
        show_default=False,
        help="Of what is shown and drawn. JSON and saved tables keep theirs. Default: metric.",
    ),
]
FOR_EACH = "once, or once for each circuit. Default: the file's."
LineFile = Annotated[Path, Argument(metavar="FILE", help="A line file.", show_default=False)]
LineFiles = Annotated[
    list[Path], Argument(metavar="FILE...", help="Line files, or folders of them.", show_default=False)
]
Json = Annotated[bool, Option("--json", help="Print one JSON document instead of tables.")]
Verbose = Annotated[bool, Option("--verbose", help="Also show the notes and the minor defaults.")]
Encoding = Annotated[
    str | None, Option(metavar="NAME", help="The code page of files that are not Unicode, such as cp1250.")
]
InService = Annotated[
    bool, Option("--in-service", help="Let the worst standard state decide, as `states: standard` in the file does.")
]
BasePower = Annotated[str | None, Option(metavar="POWER", help="The base of per-unit values. Default: '100 MVA'.")]
Plot = Annotated[Path | None, Option(metavar="PATH", help="Save a plot, as .svg or .png.")]
TableFile = Annotated[Path | None, Option("--output", "-o", metavar="TABLE", help="Save the table, as .csv or .xlsx.")]
From = Annotated[str | None, Option("--from", metavar="VALUE", help="The first value, with its unit: '10 ohm m'.")]
To = Annotated[str | None, Option("--to", metavar="VALUE", help="The last value, with its unit.")]
Points = Annotated[int | None, Option(metavar="N", help="How many values. Default: 11.")]
Log = Annotated[bool, Option("--log", help="Space the values by equal ratios.")]


def needs(flag: str, present: object, **dependants: object) -> None:
    """Refuse flags that mean nothing without another."""
    for name, value in dependants.items():
        if not present and value is not None and value is not False:
            raise InputError(
                f"--{name.strip('_').replace('_', '-')}: has no effect without {flag}; add that, or leave it out"
            )


def spaced(first: float, last: float, points: int | None, log: bool) -> list[float]:
    import numpy as np

    from lineparams.model.limits import MAX_SWEEP_POINTS
    from lineparams.reading.value_types import Whole, read_option

    count = read_option("--points", Whole(2, MAX_SWEEP_POINTS), 11 if points is None else points)
    if log and min(first, last) <= 0:
        raise InputError("--log: needs values above zero; raise --from, or leave out --log")
    return [float(f"{value:.12g}") for value in (np.geomspace if log else np.linspace)(first, last, count)]


def base_power_mva(text: str | None) -> float | None:
    from lineparams.model.quantities import POWER
    from lineparams.reading.value_types import read_option

    return None if text is None else read_option("--base-power", POWER, text) / 1e6


def range_ends(first: str | None, last: str | None) -> list[tuple[str, str]]:
    """Each flag with its text."""
    if first is None or last is None:
        raise InputError("--vary: needs a range; add --from and --to, each with its unit")
    return [("--from", first), ("--to", last)]
