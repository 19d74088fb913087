"""Weather tables, in and out."""

import math
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from datetime import tzinfo
from functools import cache, partial
from pathlib import Path

import numpy as np

from lineparams.errors import InputError
from lineparams.formats.table_writer import Cell
from lineparams.model import quantities
from lineparams.model.thermal.conditions import CURRENT, WEATHER
from lineparams.model.thermal.weather_table import WeatherTable
from lineparams.physics.arrays import Floats
from lineparams.reading.findings import Findings
from lineparams.reading.numbers import AmbiguityError, plain_text
from lineparams.reading.phrases import counted
from lineparams.reading.place import Place
from lineparams.reading.tables.cells import Row
from lineparams.reading.tables.headings import Kinds, Vocabulary
from lineparams.reading.tables.table import Table
from lineparams.reading.text import Reader
from lineparams.reading.times import DateOrder, evident_order, read_time, read_zone, seconds_since_1970
from lineparams.reading.units import read_quantity
from lineparams.reading.value_types import Choice

_QUANTITIES = WEATHER | {"current": CURRENT, "measured_temperature": quantities.TEMPERATURE}
_KINDS: Kinds = {key: bounds.kind for key, bounds in _QUANTITIES.items()} | dict.fromkeys(
    ("time", "date", "atmosphere")
)
_SYNONYMS = dict.fromkeys(("timestamp", "datetime", "date_time"), "time") | {"time_utc": "time [UTC]"}
_VOCABULARY = Vocabulary(
    _KINDS,
    example='{time: HEADING, air_temperature: "HEADING [degC]", wind_speed: "HEADING [m/s]"}',
    synonyms=_SYNONYMS,
    guarded=_KINDS,
    numbered_by="circuit",
)
_COMPASS = "N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW".split()
_MISSING = {"", "-", "--", "?", "na", "n/a", "n.a.", "#n/a", "nan", "nat", "null", "none", "missing"}
# Pyranometers read a few W/m² below zero at night.
_NIGHT_OFFSET = -20.0


def read_weather(
    path: Path,
    zone: tzinfo | None,
    encoding: str | None = None,
    date_order: DateOrder | None = None,
    document: Place | None = None,
) -> tuple[WeatherTable, Table]:
    """The values, and the table as it is written. A missing, garbled or impossible value marks its row.

    `document` is the rating file, for its `columns` and `sheet`.
    """
    reader = Reader(encoding)
    table, findings = Table(path, reader, _VOCABULARY, document or Place(None)), reader.findings
    heading = table.place(table.heading_row)
    if "wind_angle" in table.columns and "wind_direction" in table.columns:
        raise InputError(heading.at("wind_direction").says("cannot stand beside wind_angle; keep one of them"))
    if not table.rows:
        raise InputError(heading.says("has no rows under its headings; write one for each weather"))
    readers: dict[str, Callable[[str], float]] = {
        key: cache(partial(_quantity, table, key, findings)) for key in table.columns if key in _QUANTITIES
    }
    if "atmosphere" in table.columns:
        readers["atmosphere"] = lambda text: float(Choice("clear", "industrial").read(text) == "industrial")
    clock = _Clock(table, zone, date_order)
    if "time" in table.columns or "date" in table.columns:
        readers["time"] = clock.read
    notes: list[list[str]] = [[] for _ in table.rows]
    columns = {key: _column(table, key, read, notes, findings) for key, read in readers.items()}
    findings.raise_faults()
    if marked := [number for number, note in enumerate(notes) if note]:
        message = f"{'; '.join(notes[marked[0]])}; {counted(len(marked), 'row')} marked in all, and the others go on"
        findings.warn(table.place(table.rows[marked[0]].number)._replace(columns=None), message)
    if clock.only_midnights and len(clock.months) > 1 and "irradiance" not in columns:
        findings.warn(heading.at("time"), "every time is midnight, so no row has sun; add times of day or irradiance")
    if "atmosphere" in columns:
        columns["industrial"] = columns.pop("atmosphere")
    numbers = [row.number for row in table.rows]
    months = [clock.months.get(time, 0) for time in columns["time"].tolist()] if "time" in columns else []
    return WeatherTable(
        str(path), numbers, columns, months, ["; ".join(note) for note in notes], findings.warnings
    ), table


def _text(table: Table, row: Row, key: str) -> str:
    """Empty for a missing value. A date and a time in two columns make one text."""
    parts = [table.cell(row, name) for name in (("date", "time") if key == "time" else (key,)) if name in table.columns]
    if not parts or any(plain_text(part).lower() in _MISSING for part in parts):
        return ""
    return parts[0] if len(parts) == 1 else f"{parts[0].removesuffix(' 00:00:00')} {parts[1]}"


def _column(table: Table, key: str, read: Callable[[str], float], notes: list[list[str]], findings: Findings) -> Floats:
    values = np.full(len(table.rows), np.nan)
    for number, row in enumerate(table.rows):
        text = _text(table, row, key)
        try:
            value = values[number] = read(text) if text else math.nan
            if math.isnan(value):
                notes[number].append(f"{key} {text} is out of range" if text else f"{key} is missing")
        except AmbiguityError as error:
            findings.fault(table.place(row.number).at(key), str(error))
        except ValueError as error:
            notes[number].append(f"{key}: {error}")
    return values


def _quantity(table: Table, key: str, findings: Findings, text: str) -> float:
    """NaN for a value that cannot be, such as a logger's -999."""
    bounds = _QUANTITIES[key]
    if key == "wind_direction" and text.upper() in _COMPASS:
        return 22.5 * _COMPASS.index(text.upper())
    value = read_quantity(table.quantity(text, key), bounds.kind)
    if key == "irradiance" and _NIGHT_OFFSET <= value < 0:
        findings.warn(table.place(table.heading_row).at(key), "readings a little below zero are taken as 0 W/m2")
        return 0.0
    return value if bounds.low <= value <= bounds.high else math.nan


class _Clock:
    """Reads a table's times in order. A zone in the heading goes before the rating file's."""

    def __init__(self, table: Table, zone: tzinfo | None, order: DateOrder | None) -> None:
        key = "time" if "time" in table.columns else "date"
        self._previous: float | None = None
        self.months: dict[float, int] = {}
        self.only_midnights = True
        # In place of a zone, a heading may say `local`, or how its cells are written.
        notes = [table.columns[name].unit for name in ("time", "date") if name in table.columns]
        zones = [note for note in notes if note and not re.search(r"local|hh|yy", note, re.IGNORECASE)]
        proven = {evident_order(_text(table, row, "time")) for row in table.rows} - {None}
        try:
            self._zone = read_zone(zones[0]) if zones else zone
            if len(proven) > 1 and order is None:
                raise ValueError("some dates have the day first and some the month; write them all one way")
        except ValueError as error:
            raise InputError(table.place(table.heading_row).at(key).says(str(error))) from None
        self._order = order or next(iter(proven), None)

    def read(self, text: str) -> float:
        moment = read_time(text, self._order)
        self._previous = seconds_since_1970(moment, self._zone, self._previous)
        self.months[self._previous] = moment.month
        self.only_midnights &= moment.hour == moment.minute == 0
        return self._previous


def rated_rows(table: Table, columns: Mapping[str, Floats], notes: Sequence[str]) -> Iterator[Sequence[Cell]]:
    """The table as it was written, with the results and a note added to each row."""
    added = [*columns, "note"]
    yield [*(f"input {text}" if text in added else text for text in table.headings_with_units()), *added]
    results = zip(*(array.tolist() for array in columns.values()), strict=True)
    for row, values, note in zip(table.rows, results, notes, strict=True):
        cells = list[Cell]([*row.cells, *[""] * len(table.headings)][: len(table.headings)])
        for key in table.columns.keys() & _QUANTITIES.keys():
            cells[table.columns[key].position] = table.number_or_text(row, key)
        yield [*cells, *(None if math.isnan(value) else value for value in values), note]
