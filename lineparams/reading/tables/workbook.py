"""A workbook's visible sheets as rows of text."""

import io
import re
import warnings
import zipfile
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from lineparams.errors import InputError
from lineparams.reading.file_limits import MAX_UNPACKED_BYTES
from lineparams.reading.tables.cells import UNCALCULATED, Merged, Number, Row, Shown, filled_rows


class Sheet(NamedTuple):
    rows: list[Row]
    marked_rows: list[str]  # the ways in which some rows are marked as not counting


def read_workbook(data: bytes, path: Path) -> dict[str, Sheet]:
    import openpyxl

    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise InputError(f"{path}: unpacks to over the limit of {MAX_UNPACKED_BYTES // 10**6} MB; save it as CSV")
        stale = _asks_to_be_recalculated(archive)
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which are not read
            book: Any = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            shown = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"] or book.worksheets
            sheets = {
                sheet.title: _read_sheet(sheet, archive.read(sheet._worksheet_path), stale, path) for sheet in shown
            }
    except InputError:
        raise
    except Exception as error:  # openpyxl lets the errors of zip, XML and its own classes through
        raise InputError(f"{path}: is not a readable workbook ({error}); save it again as .xlsx or .csv") from None
    return sheets or {"": Sheet([], [])}


def _asks_to_be_recalculated(archive: zipfile.ZipFile) -> bool:
    """Programs that write formulas without working them out store a 0, and set this. openpyxl assumes it of all."""
    parts = (archive.read(name) for name in archive.namelist() if name.endswith("workbook.xml"))
    return any(re.search(rb'<(?:\w+:)?calcPr [^>]*fullCalcOnLoad="(1|true)"', part) for part in parts)


def _read_sheet(sheet: Any, xml: bytes, stale: bool, path: Path) -> Sheet:
    """openpyxl's streaming reader shows merged cells and uncalculated formulas as empty, so the XML is asked."""
    from openpyxl.utils.cell import coordinate_to_tuple, range_boundaries

    sheet.reset_dimensions()
    texts = ((number, [_cell_text(cell) for cell in row]) for number, row in enumerate(sheet.iter_rows(), 1))
    rows = dict(filled_rows(texts, path))

    def put(row: int, column: int, text: str, over: tuple[str, ...] = ("",)) -> None:
        cells = rows.setdefault(row, [])
        cells += [""] * (column - len(cells))
        if cells[column - 1] in over:
            cells[column - 1] = text

    # A stored 0 in a cell that is formatted as a date or a time shows as midnight.
    no_values = ("", "0", "0.0", "00:00:00") if stale else ("",)
    for attributes in re.findall(rb"<(?:\w+:)?c ([^>]*)><(?:\w+:)?f[ >/]", xml):
        name = re.search(rb'\br="(\w+)"', attributes)
        if name and b't="str"' not in attributes:  # a formula may rightly give empty text
            put(*coordinate_to_tuple(name[1].decode()), UNCALCULATED, no_values)
    for area in re.findall(rb'<(?:\w+:)?mergeCell ref="([^"]+)"', xml):
        left, top, _, bottom = (side or 0 for side in range_boundaries(area.decode()))
        text = "".join(rows.get(top, [])[left - 1 : left])
        shown = cell.shown if text and isinstance(cell := rows[top][left - 1], Number) else Shown()
        for row in range(top + 1, min(bottom, max(rows, default=0)) + 1):
            if row in rows and text:
                put(row, left, Merged.of(text, shown))
    hidden = re.search(rb'<(?:\w+:)?row [^>]*hidden="(1|true)"', xml) is not None
    marked_rows = ["hidden"] if hidden else []
    if _is_struck(sheet):
        marked_rows.append("struck-through")
    return Sheet([Row(*row) for row in sorted(rows.items())], marked_rows)


def _is_struck(sheet: Any) -> bool:
    if not any(font.strike for font in sheet.parent._fonts):  # as in most workbooks, which spares a second pass
        return False
    return any(cell.value is not None and cell.font.strike for row in sheet.iter_rows() for cell in row)


def _cell_text(cell: Any) -> str:
    value = cell.value
    if type(value) not in (int, float):
        return "" if value is None else str(value)
    return Number.of(value, _shown(cell.number_format or ""))


@lru_cache(maxsize=256)
def _shown(number_format: str) -> Shown:
    """For a positive number."""
    tokens = re.findall(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]|General|.', number_format)
    tokens = tokens[: tokens.index(";")] if ";" in tokens else tokens
    last = max((k for k, token in enumerate(tokens) if token in ("0", "#", "?", "General")), default=len(tokens))
    after = "".join(map(_literal, tokens[last + 1 :]))
    label = after.lstrip(",")
    return Shown(label.strip(), 1000 ** (len(after) - len(label)))


def _literal(token: str) -> str:
    """Quoted, escaped, in a currency's brackets, or bare. Padding and colours show no text."""
    match = re.fullmatch(r'"(.*)"|\\(.)|\[\$([^-]*).*\]|(.)', token)
    return "".join(match.groups("")) if match else ""
