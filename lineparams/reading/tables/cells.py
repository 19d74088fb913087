"""A table's cells as text, with what a workbook knows of them besides."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple, Self

from lineparams.errors import InputError
from lineparams.reading.file_limits import MAX_COLUMNS, MAX_VALUES

UNCALCULATED = "#UNCALCULATED FORMULA"


class Shown(NamedTuple):
    """How a number format shows a number: `0.0,"km"` divides it by 1,000, and writes km after it."""

    label: str = ""
    divisor: int = 1


class Formatted(str):
    """A workbook's cell as it is stored, and how it is shown."""

    __slots__ = ("shown",)
    shown: Shown

    @classmethod
    def of(cls, value: float | str, shown: Shown) -> Self:
        cell = cls(value)
        cell.shown = shown
        return cell


class Number(Formatted):
    """A workbook's number, whose point is the decimal mark in any language."""

    __slots__ = ()


class Merged(Formatted):
    """The text of a cell that is merged with the one above it."""

    __slots__ = ()


class Row(NamedTuple):
    number: int
    cells: list[str]


def filled_rows(rows: Iterable[tuple[int, Sequence[str]]], path: Path) -> list[Row]:
    kept, count = [], 0
    for number, written in rows:
        cells = [cell if isinstance(cell, Number) else cell.strip() for cell in written]
        count += len(cells) + 1
        while cells and not cells[-1]:
            cells.pop()
        if len(cells) > MAX_COLUMNS or count > MAX_VALUES:
            raise InputError(f"{path}:{number}: is over the limit of {MAX_COLUMNS:,} columns or {MAX_VALUES:,} cells")
        if cells:
            kept.append(Row(number, cells))
    return kept


def column_letter(position: int) -> str:
    letters = ""
    while position >= 0:
        position, letter = divmod(position, 26)
        letters, position = chr(65 + letter) + letters, position - 1
    return letters
