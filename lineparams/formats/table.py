"""A grid of text as a table: its heading row, the key and unit of each column, and its decimal mark."""

import re
from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from lineparams.errors import InputError
from lineparams.formats.grid import HEADING_WITHIN, UNCALCULATED, Row, read_grid
from lineparams.formats.text import Reader
from lineparams.model.findings import Findings, Place, nearest
from lineparams.model.numbers import AmbiguityError, may_mark_thousands, plain_text, read_number, split_number
from lineparams.model.units import Kind

Kinds = Mapping[str, Kind | None]  # each key that may head a column; None if it holds text


class Column(NamedTuple):
    position: int
    unit: str


class Table:
    def __init__(
        self,
        path: Path,
        reader: Reader,
        kinds: Kinds,
        named_at: Place | None = None,
        synonyms: Mapping[str, str] | None = None,
    ) -> None:
        self._synonyms = synonyms or {}
        self.file, self._kinds, self._findings = str(path), kinds, reader.findings
        grid = read_grid(path, reader, named_at, self._keys_in)
        counts = [self._keys_in(row.cells) for row in grid.rows[:HEADING_WITHIN]]
        if not any(counts):
            raise InputError(f"{path}:1: no row of headings was found; head the columns with {', '.join(kinds)}")
        start = counts.index(max(counts))
        self.heading_row, self.headings = grid.rows[start]
        self.columns: dict[str, Column] = {}
        self.letters: dict[str, str] = {}
        faults = Findings()
        self._read_headings(faults)
        self.rows = [row for row in grid.rows[start + 1 :] if not self._repeats_headings(row)]
        if self.rows and self._read_units(self.rows[0], faults):
            del self.rows[0]
        self._check_units(faults)
        self._check_unheaded(faults, grid.delimiter)
        faults.raise_faults()
        self._settle_marks(grid.delimiter)

    def place(self, row: int, value: object = None) -> Place:
        return Place(value, self.file, row, "", self.letters)

    def cell(self, row: Row, key: str) -> str:
        position = self.columns[key].position if key in self.columns else len(row.cells)
        return row.cells[position] if position < len(row.cells) else ""

    def quantity(self, text: str, key: str) -> str:
        """A cell's text with its column's unit and decimal mark. Raises ValueError if it is ambiguous."""
        if text == UNCALCULATED:
            raise ValueError("is a formula with no stored value; open the workbook in a spreadsheet and save it")
        parts = split_number(text) if self._kinds[key] else None
        if parts is None:
            return text
        number, unit = parts
        if key in self._doubtful_points and may_mark_thousands(number, "."):
            plain, decimal = number.replace(".", ""), number.replace(".", ",") + "0"
            raise AmbiguityError(f"the point in {number} is ambiguous among decimal commas; write {plain} or {decimal}")
        if key in self._decimal_commas and may_mark_thousands(number, ","):
            message = f"the comma in {number} is read as a decimal mark, as elsewhere in its column"
            self._findings.warn(self.place(self.heading_row).at(key), message, kind=f"comma {self.file} {key}")
            number = number.replace(",", ".")
        return f"{number} {unit or self.columns[key].unit}".strip()

    def number_or_text(self, row: Row, key: str) -> float | str:
        """A bare number as one, so that it can be written with another decimal mark."""
        text = self.cell(row, key)
        parts = split_number(text)
        with suppress(ValueError):
            return read_number(self.quantity(text, key).partition(" ")[0]) if parts and not parts[1] else text
        return text

    def headings_with_units(self) -> list[str]:
        """Also where the units stand in a row of their own."""
        headings = list(self.headings)
        for position, unit in self.columns.values():
            if unit and not self._heading(headings[position])[1]:
                headings[position] += f" [{unit}]"
        return headings

    def _keys_in(self, cells: Sequence[str]) -> int:
        return len({self._heading(cell)[0] for cell in cells} & set(self._kinds))

    def _heading(self, text: str) -> tuple[str, str]:
        """The key and the unit in `Length [m]`, `length (m)`, `length, m`, `length_m` or `length in m`."""
        text = " ".join(plain_text(text).lstrip("#").split())[:200]
        text = self._synonyms.get(_as_key(text), text)
        if bracketed := re.fullmatch(r"(.*?) ?[\[(](.*)[\])]", text):
            return self._synonyms.get(_as_key(bracketed[1]), _as_key(bracketed[1])), bracketed[2].strip()
        for cut in re.finditer(r" in |[,/_ ] ?", text):
            kind = self._kinds.get(_as_key(text[: cut.start()]))
            if kind and kind.find(text[cut.end() :]):
                return _as_key(text[: cut.start()]), text[cut.end() :]
        return _as_key(text), ""

    def _read_headings(self, faults: Findings) -> None:
        others = []
        for position, text in enumerate(self.headings):
            key, unit = self._heading(text)
            place = self.place(self.heading_row)._replace(key=text, columns={text: column_letter(position)})
            if key in self.columns:
                faults.fault(place, f"repeats column {self.letters[key]}; keep one")
            elif key in self._kinds:
                self.columns[key], self.letters[key] = Column(position, unit), column_letter(position)
            elif meant := _meant_key(key, self._kinds):
                faults.fault(
                    place, f"is not a key, but nearly; write {meant}, or a heading unlike it to have it left out"
                )
            elif text:
                others.append(f"'{text}'")
        if others:
            message = f"not a key, so not used: the column{'s' * (len(others) > 1)} {', '.join(others)}"
            self._findings.warn(Place(None, self.file, self.heading_row), message)

    def _repeats_headings(self, row: Row) -> bool:
        """As on a new page, or where headings are merged over two rows."""
        return all(self.cell(row, key) == self.headings[column.position] for key, column in self.columns.items())

    def _read_units(self, row: Row, faults: Findings) -> bool:
        """Whether this is a row of units under the headings, which are then taken."""
        written = {key: plain_text(self.cell(row, key)).strip("[]() ") for key in self.columns}
        found = {key: unit for key, unit in written.items() if unit not in ("", "-")}
        kinds = {key: kind for key in found if (kind := self._kinds[key])}
        if any(split_number(found[key]) for key in kinds) or not any(kinds[key].find(found[key]) for key in kinds):
            return False
        for key, unit in found.items():
            headed = self.columns[key].unit
            if key in kinds and headed and kinds[key].find(headed) != kinds[key].find(unit):
                faults.fault(
                    self.place(row.number).at(key), f"the unit '{unit}' is not its heading's {headed}; keep one"
                )
            self.columns[key] = self.columns[key]._replace(unit=headed or unit)
        return True

    def _check_units(self, faults: Findings) -> None:
        for key, column in self.columns.items():
            kind = self._kinds[key]
            if kind is None or kind.find(column.unit) is not None:
                continue
            place = self.place(self.heading_row).at(key)
            if column.unit:
                faults.fault(place, kind.wrong_unit_message(column.unit))
                continue
            numbers = [parts for row in self.rows if (parts := split_number(self.cell(row, key)))]
            if any(number.strip("0.,") for number, _ in numbers) and not any(unit for _, unit in numbers):
                faults.fault(place, f"has no unit; write the heading like {key} [{kind.usual}]")

    def _check_unheaded(self, faults: Findings, delimiter: str) -> None:
        width, filled = len(self.headings), dict[int, list[int]]()
        gaps = [position for position, text in enumerate(self.headings) if not text]
        for row in self.rows:
            for position in (*gaps, *range(width, len(row.cells))):
                if position < len(row.cells) and row.cells[position]:
                    filled.setdefault(position, []).append(row.number)
        keys = {column.position: key for key, column in self.columns.items()}
        for position, numbers in filled.items():
            place, message = self.place(numbers[0]), f"column {column_letter(position)} has no heading"
            if position >= width and delimiter == ",":
                faults.fault(place, "has more cells than there are headings; put a value with a comma in quotes")
            elif position - 1 in keys and 2 * len(numbers) > len(self.rows):
                cure = "give it one, or join it to that column with | between the circuits' values"
                faults.fault(place, f"{message}, and may belong to {keys[position - 1]}; {cure}")
            else:
                self._findings.warn(place, f"{message}, so it is not used")

    def _settle_marks(self, delimiter: str) -> None:
        """Only another cell of its column shows that the comma in 1,200 is a decimal mark."""
        numeric = [key for key in self.columns if self._kinds[key] and delimiter]
        cells = {key: {self.cell(row, key) for row in self.rows} for key in numeric}
        commas, points = ({key for key in numeric if any(_proves(cell, mark) for cell in cells[key])} for mark in ",.")
        self._decimal_commas = commas - points
        self._doubtful_points = set(self.columns) - points if commas else set()


def _proves(cell: str, mark: str) -> bool:
    """Whether the cell has this mark where it can only be the decimal one."""
    number = (split_number(cell) or ("", ""))[0] if mark in cell else ""
    return re.fullmatch(rf"[+-]?\d+\{mark}\d+", number) is not None and not may_mark_thousands(number, mark)


def _as_key(text: str) -> str:
    return re.sub(r"[\s._-]+", "_", text.strip().lower()).strip("_:")


def _meant_key(key: str, known: Collection[str]) -> str | None:
    """A slip in a heading must not turn its column into a default."""
    numbered = re.sub(r"_?(circuit_?)?\d+$", "", key)
    if numbered in known:
        return f"one column {numbered} with the circuits' values separated by |"
    return nearest(key, known, cutoff=0.83)


def column_letter(position: int) -> str:
    letters = ""
    while position >= 0:
        position, letter = divmod(position, 26)
        letters, position = chr(65 + letter) + letters, position - 1
    return letters
