"""A table of weather, column by column."""

from typing import NamedTuple

from lineparams.physics.arrays import Floats


class WeatherTable(NamedTuple):
    file: str
    row_numbers: list[int]
    columns: dict[str, Floats]  # by weather key, with NaN for a missing value; time is in seconds since 1970
    months: list[int]  # as the times are written; 0 for a missing one, and empty without times
    notes: list[str]  # for each row, why it has a missing value; else empty
    warnings: tuple[str, ...]
