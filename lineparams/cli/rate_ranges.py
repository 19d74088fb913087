"""The flags of `lineparams rate --vary`, as the axes of a grid."""

import math
import re
from collections.abc import Sequence
from datetime import date

from lineparams.cli.options import range_ends, spaced
from lineparams.errors import InputError
from lineparams.model.limits import MAX_SWEEP_POINTS
from lineparams.reading.numbers import read_number, split_number
from lineparams.reading.phrases import counted
from lineparams.report.thermal.grid_tables import Axis

_DATE = re.compile(r"\d{4}-\d\d-\d\d")


def read_axes(
    keys: Sequence[str], firsts: Sequence[str], lasts: Sequence[str], points: Sequence[int], log: bool
) -> list[Axis]:
    """The first --from and --to go with the first --vary, and so on."""
    range_ends(next(iter(firsts), None), next(iter(lasts), None))
    for flag, given in (("--from", firsts), ("--to", lasts), ("--points", points)):
        once_for_all = flag == "--points"
        if len(given) != len(keys) and not (once_for_all and len(given) < 2):
            message = f"is given {counted(len(given), 'time')} for {counted(len(keys), 'input')}"
            alternative = ", or once for all" if once_for_all else ""
            raise InputError(f"{flag}: {message}; give it once for each --vary{alternative}")
    counts: Sequence[int | None] = points if len(points) > 1 else [next(iter(points), None)] * len(keys)
    axes = [
        _axis(*arguments, log)
        for arguments in zip((key.replace("-", "_") for key in keys), firsts, lasts, counts, strict=True)
    ]
    if (size := math.prod(len(axis.values) for axis in axes)) > MAX_SWEEP_POINTS:
        raise InputError(f"--points: make a grid of {size:,}, over the limit of {MAX_SWEEP_POINTS:,}; give fewer")
    return axes


def _axis(key: str, first: str, last: str, points: int | None, log: bool) -> Axis:
    name = key.rpartition(".")[2]
    if name == "time":
        raise InputError("--vary: takes a key with a number; vary hour or day, or give --weather a table of times")
    (low, unit), (high, other_unit) = (_number_and_unit(flag, text, name) for flag, text in range_ends(first, last))
    if unit and other_unit and unit != other_unit:
        raise InputError(f"--to: has another unit than --from; write both in {unit}")
    if name == "day" and len({text[:4] for text in (first, last) if _DATE.fullmatch(text)}) > 1:
        raise InputError("--to: is in another year than --from; give days of one year")
    values = spaced(low, high, points, log)
    if name == "day":
        values = list(dict.fromkeys(float(round(value)) for value in values))
    return Axis(key, unit or other_unit, values)


def _number_and_unit(flag: str, text: str, name: str) -> tuple[float, str]:
    parts = split_number(text)
    try:
        if name == "hour" and (clock := re.fullmatch(r"(\d\d?):([0-5]\d)", text)):
            return int(clock[1]) + int(clock[2]) / 60, "h"
        if name == "day" and _DATE.fullmatch(text):
            return date.fromisoformat(text).timetuple().tm_yday, ""
        if parts is None:
            raise ValueError(f"'{text}' is not a number; write one with its unit, such as '2 m/s'")
        return read_number(parts[0]), parts[1]
    except ValueError as error:
        raise InputError(f"{flag}: {error}") from None
