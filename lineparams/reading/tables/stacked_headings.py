"""Headings that are written on two rows, as `Height` over `Adjust.`, or `Span (m)` over `Back` and `Ahead`."""

from collections.abc import Sequence
from itertools import zip_longest

from lineparams.reading.numbers import split_number
from lineparams.reading.tables.cells import Merged, Row
from lineparams.reading.tables.headings import Headings, name_and_unit


def stacked(rows: Sequence[Row], start: int, headings: Headings) -> tuple[int, Row]:
    """The last row of the headings and their whole texts. `rows[start]` is the row with most known headings."""
    for lower in (start, start + 1):
        if 0 < lower < len(rows) and rows[lower].number - rows[lower - 1].number == 1:
            pair = rows[lower - 1 : lower + 1]
            if not any(split_number(cell) for row in pair for cell in row.cells):
                cells, is_joined = _joined(pair[0].cells, pair[1].cells, headings)
                if is_joined:
                    return lower, Row(rows[lower].number, cells)
    return start, rows[start]


def _joined(upper: Sequence[str], lower: Sequence[str], headings: Headings) -> tuple[list[str], bool]:
    """Also whether any heading needs both rows; if none does, one of them is a title or holds units."""
    cells, is_joined, group = [], False, ""
    for top, bottom in zip_longest(upper, lower, fillvalue=""):
        group = top or group  # a heading over several columns stands in the first of them
        if not bottom or isinstance(bottom, Merged):
            cells.append(top)
            continue
        (above, group_unit), (below, unit) = name_and_unit(group), name_and_unit(bottom)
        if top and not unit and headings.split(f"{above} {below}")[1] == below:
            below, unit = "", below
        in_brackets = f" ({unit or group_unit})" if unit or group_unit else ""
        orders = [f"{above} {below}".strip() + in_brackets, f"{below} {above}".strip() + in_brackets]
        known = [text for text in orders if above and below and headings.is_known(text)]
        if known or (top and headings.qualifies(above) and headings.is_known(bottom)):
            cells.append((known or orders)[0])
            is_joined = True
        else:
            cells.append(bottom if headings.is_known(bottom) or not top else orders[0])
    return cells, is_joined
