"""A table of weather, column by column."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from lineparams.physics.arrays import Floats, Indices
from lineparams.reading.diagnostics import Diagnostics

Texts = NDArray[np.object_]
DATE_PARTS = ("year", "month", "day", "hour", "minute")
TIME_KEYS = ("time", "date", *DATE_PARTS)


class Notes(NamedTuple):
    """For each row, why it has a missing value or what else is to be said of it; else empty."""

    texts: Texts

    def add(self, rows: Indices, notes: str | Texts) -> None:
        earlier = self.texts[rows]
        self.texts[rows] = np.where(earlier == "", earlier, earlier + "; ") + notes


class Origin(NamedTuple):
    layout: str | None  # a weather service's
    columns: dict[str, str]  # each key's heading
    wind_height: float | None
    remarks: list[str]


class WeatherTable(NamedTuple):
    file: str
    row_numbers: Indices
    columns: dict[str, Floats]  # by key, with NaN for a missing value; time is in seconds since 1970
    months: Indices | None  # from 1 to 12, as the times are written
    notes: Notes
    diagnostics: Diagnostics
    origin: Origin
