"""Telling a schedule's spans from its totals and notes."""

import math
import re
from contextlib import suppress

from lineparams.formats.grid import Row
from lineparams.formats.table import Table
from lineparams.model import units
from lineparams.model.findings import Findings

_TOTAL = (
    r"(sub-?|grand )?total[es]?|sum|summ[ae]|gesamt(summe|länge)?|insgesamt|zwischensumme|celkem|celkom|spolu|součet"
    r"|súčet|suma|razem|somme|totaal|ukupno|összesen|итого|всего|σ|∑"
)
_TOTAL_LABEL = re.compile(rf"\W*((line|route|section) )?({_TOTAL})( (line|route|length|section|of|spans|\d+))*\W*")
_TOTAL_WORD = re.compile(rf"\b({_TOTAL})\b")


def span_rows(table: Table, findings: Findings) -> list[Row]:
    """Each row that is left out is named in a warning."""
    spans: list[Row] = []
    total = subtotal = 0.0
    always_filled, last_used = set(table.columns), table.heading_row
    lengths = [_length(table, row) for row in table.rows]
    last = max((row.number for row, length in zip(table.rows, lengths, strict=True) if length), default=0)
    for row, length in zip(table.rows, lengths, strict=True):
        place, filled = table.place(row.number), {key for key in table.columns if table.cell(row, key)}
        after_gap = row.number > last_used + 1
        adds_up = len(spans) > 1 and any(math.isclose(length or -1, above, rel_tol=2e-4) for above in (total, subtotal))
        # Sections of 10, 20 and 30 km add up too, so a sum alone proves nothing.
        bare = bool(always_filled - filled) and (row.number == last or after_gap or filled == {"length"})
        if _is_labelled_total(row, filled) or (adds_up and (bare or _mentions_total(*row.cells))):
            message = "is a totals row, and is not counted as a span"
            if length and len(spans) > 1 and not adds_up:
                message += f"; it says {units.DISTANCE.show(length)}, but the spans make {units.DISTANCE.show(total)}"
            findings.warn(place, message, kind=message)
            subtotal, last_used = 0.0, row.number
        elif not filled or _is_note(row, after_gap):
            findings.warn(place, "holds no span, and is left out", kind=f"no span {table.file}")
        else:
            suspect = adds_up and row.number == last
            if suspect and len(spans) > 2 and filled <= {"length", "name"}:
                message = "is the sum of the rows above; delete it if it is a total, or give its tower if it is a span"
                findings.fault(place.at("length"), message)
            elif suspect or _mentions_total(table.cell(row, "name")):
                findings.warn(place, "looks like a totals row, but is counted as a span; delete it if it is a total")
            spans.append(row)
            total, subtotal, last_used = total + (length or 0), subtotal + (length or 0), row.number
            always_filled &= filled
    return spans


def _length(table: Table, row: Row) -> float | None:
    with suppress(ValueError):
        return units.read_quantity(table.quantity(table.cell(row, "length"), "length"), units.LENGTH)
    return None


def _is_labelled_total(row: Row, filled: set[str]) -> bool:
    """A label stands first in its row; further right, beside a span's own keys, it is a remark."""
    cells = [cell.lower() for cell in row.cells if cell and len(cell) < 100]
    return any(map(_TOTAL_LABEL.fullmatch, cells if filled <= {"length", "name"} else cells[:2]))


def _mentions_total(*cells: str) -> bool:
    return any(_TOTAL_WORD.search(cell.lower()) for cell in cells)


def _is_note(row: Row, after_gap: bool) -> bool:
    """A comment line, or a sentence that stands alone below a blank row."""
    alone = len(row.cells) == 1 and after_gap and re.match(r"\D\S* +\S*[^\W\d]{2}", row.cells[0]) is not None
    return alone or (len(row.cells) == 1 and row.cells[0].startswith("#"))
