"""CSV files and workbooks as rows of text."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from lineparams.errors import InputError
from lineparams.formats.text import Reader
from lineparams.model.findings import Place
from lineparams.model.limits import MAX_COLUMNS, MAX_UNPACKED_BYTES, MAX_VALUES

UNCALCULATED = "#UNCALCULATED FORMULA"
HEADING_WITHIN = 50  # rows that are not blank


class Merged(str):
    """The text of a cell that is merged with the one above it."""


class Row(NamedTuple):
    number: int
    cells: list[str]


class Grid(NamedTuple):
    rows: list[Row]  # without the blank ones
    delimiter: str  # empty for a workbook


def read_grid(path: Path, reader: Reader, named_at: Place | None, keys_in: Callable[[Sequence[str]], int]) -> Grid:
    """`keys_in` counts the known headings in a row, which tells the right delimiter or sheet."""
    data = reader.data(path, named_at)

    def score(rows: Sequence[Row]) -> int:
        return max((keys_in(row.cells) for row in rows[:HEADING_WITHIN]), default=0)

    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(f"{path}: is an old or a password-protected workbook; save it as plain .xlsx or .csv")
    if data.startswith(b"PK\x03\x04") or path.suffix.lower() == ".xlsx":
        sheets = _read_workbook(data, path)
        best = max(sheets, key=lambda name: score(sheets[name].rows))
        notes = [
            f"its sheet {name} has such headings too" for name in sheets if name != best and score(sheets[name].rows)
        ]
        notes += ["its hidden rows are read like the others"] * sheets[best].has_hidden_rows
        for note in notes:
            reader.findings.warn(Place(None), f"{path}: sheet {best} is read; {note}")
        return Grid(sheets[best].rows, "")
    text = reader.decode(data, path)
    head = text[:50_000]
    stated = re.match(r'"?sep=(.)', head)
    delimiter = stated[1] if stated else max(";\t,|", key=lambda mark: _fit(head, mark, keys_in))
    try:
        lines = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
        rows = _filled(((lines.line_num, cells) for cells in lines), path)
    except csv.Error as error:
        raise InputError(f"{path}:{lines.line_num}: is not valid CSV ({error}); check its quotes") from None
    _refuse_open_quote(text, delimiter, path)
    return Grid(rows, delimiter)


def _fit(head: str, delimiter: str, keys_in: Callable[[Sequence[str]], int]) -> tuple[int, int]:
    rows = [row for row in csv.reader(io.StringIO(head), delimiter=delimiter, skipinitialspace=True) if any(row)]
    return max(((keys_in(row), len(row)) for row in rows[:HEADING_WITHIN]), default=(0, 0))


def _refuse_open_quote(text: str, delimiter: str, path: Path) -> None:
    """A quote that is never closed would swallow all the rows after it."""
    if '"' not in text:
        return
    lines = csv.reader(io.StringIO(f"{text}\nend\n"), delimiter=delimiter, skipinitialspace=True)
    *_, last = lines
    if last != ["end"]:
        line = lines.line_num - "".join(last).count("\n") + 1
        raise InputError(f"{path}:{line}: a quote is opened and never closed; close or remove it")


def _filled(rows: Iterable[tuple[int, Sequence[str]]], path: Path) -> list[Row]:
    kept, count = [], 0
    for number, written in rows:
        cells = [cell.strip() for cell in written]
        count += len(cells) + 1
        while cells and not cells[-1]:
            cells.pop()
        if len(cells) > MAX_COLUMNS or count > MAX_VALUES:
            raise InputError(f"{path}:{number}: is over the limit of {MAX_COLUMNS:,} columns or {MAX_VALUES:,} cells")
        if cells:
            kept.append(Row(number, cells))
    return kept


class _Sheet(NamedTuple):
    rows: list[Row]
    has_hidden_rows: bool


def _read_workbook(data: bytes, path: Path) -> dict[str, _Sheet]:
    import openpyxl

    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise InputError(f"{path}: unpacks to over the limit of {MAX_UNPACKED_BYTES // 10**6} MB; save it as CSV")
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which are not read
            book: Any = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            shown = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"] or book.worksheets
            sheets = {sheet.title: _read_sheet(sheet, archive.read(sheet._worksheet_path), path) for sheet in shown}
    except InputError:
        raise
    except Exception as error:  # openpyxl lets the errors of zip, XML and its own classes through
        raise InputError(f"{path}: is not a readable workbook ({error}); save it again as .xlsx or .csv") from None
    return sheets or {"": _Sheet([], False)}


def _read_sheet(sheet: Any, xml: bytes, path: Path) -> _Sheet:
    """openpyxl's streaming reader shows merged cells and uncalculated formulas as empty, so the XML is asked."""
    from openpyxl.utils.cell import coordinate_to_tuple, range_boundaries

    sheet.reset_dimensions()
    values = enumerate(sheet.iter_rows(values_only=True), 1)
    rows = dict(_filled(((number, [_cell_text(value) for value in row]) for number, row in values), path))

    def put(row: int, column: int, text: str) -> None:
        cells = rows.setdefault(row, [])
        cells += [""] * (column - len(cells))
        cells[column - 1] = cells[column - 1] or text

    for attributes in re.findall(rb"<(?:\w+:)?c ([^>]*)><(?:\w+:)?f[ >/]", xml):
        name = re.search(rb'\br="(\w+)"', attributes)
        if name and b't="str"' not in attributes:  # a formula may rightly give empty text
            put(*coordinate_to_tuple(name[1].decode()), UNCALCULATED)
    for area in re.findall(rb'<(?:\w+:)?mergeCell ref="([^"]+)"', xml):
        left, top, _, bottom = (side or 0 for side in range_boundaries(area.decode()))
        text = "".join(rows.get(top, [])[left - 1 : left])
        for row in range(top + 1, min(bottom, max(rows, default=0)) + 1):
            if row in rows and text:
                put(row, left, Merged(text))
    hidden = re.search(rb'<(?:\w+:)?row [^>]*hidden="(1|true)"', xml) is not None
    return _Sheet([Row(*row) for row in sorted(rows.items())], hidden)


def _cell_text(value: object) -> str:
    return "" if value is None else str(value)
