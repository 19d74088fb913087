"""A table of weather, column by column."""

from typing import NamedTuple

from lineparams.physics.arrays import Floats


class WeatherTable(NamedTuple):
    file: str
    row_numbers: list[int]
    columns: dict[str, Floats]  # by weather key, with NaN for a missing value; time is in seconds since 1970
    notes: list[str]  # for each row, why it has a missing value; else empty
    warnings: tuple[str, ...]
