"""The columns of a weather table, as numbers. A missing, garbled or impossible value marks its row."""

from collections.abc import Callable

import numpy as np

from lineparams.formats.thermal.weather_keys import ENERGIES, QUANTITIES
from lineparams.model.thermal.conditions import ALTERNATIVES, Conditions
from lineparams.model.thermal.weather_table import Notes
from lineparams.physics.arrays import Flags, Floats, Indices
from lineparams.reading.findings import Findings
from lineparams.reading.numbers import AmbiguityError, plain_text
from lineparams.reading.phrases import counted
from lineparams.reading.tables.frames import distinct
from lineparams.reading.tables.long_table import LongTable
from lineparams.reading.units import read_quantity
from lineparams.reading.value_types import Choice

MISSING = ("", "-", "--", "?", "na", "n/a", "n.a.", "#n/a", "nan", "nat", "null", "none", "missing")
_COMPASS = "N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW".split()
VARIABLE, _VARIABLE_WORDS = 990.0, ("VRB", "VAR", "VARIABLE")
# Loggers' marks that could pass for values. Those such as -999 are out of range anyway.
_MARKS, _WIND_MARKS = (-99, -99.9, -99.99), (99, 99.9, 99.99)
# Pyranometers read a few W/m² below zero at night.
NIGHT_OFFSET = -20.0


class Values:
    def __init__(self, table: LongTable, conditions: Conditions, notes: Notes, findings: Findings) -> None:
        self._table, self._conditions, self._notes, self._findings = table, conditions, notes, findings
        self.variable_wind = np.zeros(len(notes.texts), bool)

    def unit(self, key: str) -> str | None:
        return QUANTITIES[key].kind.find(self._table.columns[key].unit)

    def is_energy(self, key: str) -> bool:
        return self.unit(key) in ENERGIES

    def quantity(self, key: str, times: float = 1.0) -> Floats:
        """In SI, and then `times` that. NaN where the row is marked."""
        table, bounds, unit = self._table, QUANTITIES[key], self.unit(key)
        numbers = table.numbers(key)
        values: Floats = np.full(len(numbers), np.nan) if unit is None else bounds.kind.to_si(numbers, unit)
        others = np.flatnonzero(np.isnan(values))
        values[others] = self._one_by_one(key, others, lambda text: self._cell(key, text))
        values *= times
        if key == "irradiance" and (is_dark := (values >= NIGHT_OFFSET) & (values < 0)).any():
            self._findings.note(
                table.place(table.heading_row).at(key), "how_read", "readings a little below zero are taken as 0 W/m2"
            )
            values[is_dark] = 0
        if key in ALTERNATIVES[0]:
            self._along_the_line(key, values)
        is_mark = np.isin(numbers, _MARKS) & (unit is not None and bounds.kind.units[unit] != 0.1)
        if key == "wind_speed":
            is_mark |= np.isin(values.round(6), _WIND_MARKS)
        self._mark(key, values, is_mark, "stands for a missing value")
        self._mark(key, values, (values < bounds.low) | (values > bounds.high), "is out of range")
        return values

    def is_industrial(self) -> Floats:
        rows = np.arange(len(self.variable_wind))
        return self._one_by_one("atmosphere", rows, lambda text: Choice("clear", "industrial").read(text) != "clear")

    def _cell(self, key: str, text: str) -> float:
        if key == "wind_direction" and text.upper() in _COMPASS:
            return 22.5 * _COMPASS.index(text.upper())
        if key in ALTERNATIVES[0] and text.upper() in _VARIABLE_WORDS:
            return VARIABLE
        return read_quantity(self._table.quantity(text, key), QUANTITIES[key].kind)

    def _one_by_one(self, key: str, rows: Indices, read: Callable[[str], float]) -> Floats:
        """Each text is read once, for all those of these rows that have it."""
        texts, which = distinct(self._table.texts(key).gather(rows))
        values, notes = np.full(len(texts), np.nan), np.full(len(texts), "", object)
        firsts = self._table.row_numbers[rows[np.unique(which, return_index=True)[1]]].tolist()
        for number, text in enumerate(texts):
            try:
                if plain_text(text).lower() not in MISSING:
                    values[number] = read(text)
                elif key in self._conditions.of_wire:
                    values[number] = self._conditions.of_wire[key]
                else:
                    notes[number] = f"{key} is missing"
            except AmbiguityError as error:
                self._findings.error(self._table.place(firsts[number]).at(key), str(error))
            except ValueError as error:
                notes[number] = f"{key}: {error}"
        marked = (notes != "")[which]
        self._notes.add(rows[marked], notes[which[marked]])
        return np.asarray(values[which])

    def _along_the_line(self, key: str, values: Floats) -> None:
        """Variable wind is light, so leaving it out would hide the hours with the lowest ratings."""
        self.variable_wind = values == VARIABLE
        if count := int(self.variable_wind.sum()):
            azimuth = (self._conditions.site.line_azimuth or 0) % 360
            values[self.variable_wind] = azimuth if key == "wind_direction" else 0
            place = self._table.place(int(self._table.row_numbers[self.variable_wind.argmax()])).at(key)
            self._findings.note(
                place, "how_read", f"variable wind is taken along the line, the safe side ({counted(count, 'row')})"
            )

    def _mark(self, key: str, values: Floats, which: Flags, why: str) -> None:
        if (rows := np.flatnonzero(which)).size:
            texts, text_of_row = distinct(self._table.texts(key).gather(rows))
            self._notes.add(rows, np.array([f"{key} {text} {why}" for text in texts], object)[text_of_row])
            values[rows] = np.nan
