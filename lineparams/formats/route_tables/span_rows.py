"""Telling a schedule's spans from its totals and notes. A row that could be either is refused."""

import math
from collections import Counter
from typing import Literal, NamedTuple

from lineparams.reading import units
from lineparams.reading.findings import Findings
from lineparams.reading.tables.cells import Row
from lineparams.reading.tables.row_labels import is_prose, is_total_label, mentions_total, name_pattern
from lineparams.reading.tables.table import Table

# No totals row names a tower or a conductor.
_ONLY_IN_SPANS = {"tower", "conductor", "phasing", "earth_wire", "bundle"}


class _Signs(NamedTuple):
    """What speaks for a row being a total."""

    labelled: bool  # it starts with a word such as Total, and little else
    mentioned: bool  # such a word is in its name or first cell
    remarked: bool  # or anywhere
    adds_up: bool
    odd_name: bool  # its name is missing or of another pattern than most
    sparse: bool  # it lacks a key that all spans above have
    spans_above: int
    is_last: bool
    has_lengths: bool  # the table has, so a span needs one


def span_rows(table: Table, findings: Findings) -> list[Row]:
    """Each row that is left out is named in a warning."""
    spans: list[Row] = []
    total = subtotal = 0.0
    lengths = {row.number: length for row in table.rows if (length := table.value(row, "length"))}
    last, everything = max(lengths, default=0), sum(lengths.values())
    patterns = Counter(name_pattern(table.cell(row, "name")) for row in table.rows if row.number in lengths)
    usual_pattern, always_filled = max(patterns, key=patterns.__getitem__, default=""), set[str]()
    for row in table.rows:
        place, length = table.place(row.number), lengths.get(row.number, 0.0)
        filled, name = {key for key in table.columns if table.cell(row, key)}, table.cell(row, "name")
        heads = (name, next(filter(None, row.cells)))
        sums = [total, subtotal] if len(spans) > 1 else []
        if not spans and len(lengths) > 2:
            sums = [everything - length]
        signs = _Signs(
            labelled=any(map(is_total_label, heads)),
            mentioned=any(map(mentions_total, heads)),
            remarked=any(map(mentions_total, row.cells)),
            adds_up=length > 0 and any(math.isclose(length, value, rel_tol=2e-4) for value in sums),
            odd_name=name_pattern(name) != usual_pattern,
            sparse=bool(always_filled - filled),
            spans_above=len(spans),
            is_last=row.number == last,
            has_lengths=bool(lengths),
        )
        kind = _kind(
            signs, filled, alone=len(row.cells) == 1 and is_prose(row.cells[0]) and (signs.odd_name or not name)
        )
        if kind == "total":
            message = "is a totals row, and is not counted as a span"
            if length and signs.mentioned and len(spans) > 1 and not signs.adds_up:
                figures = "; it says " + units.DISTANCE.amount(length) + ", but the spans make "
                findings.warn(place, "doubtful_row", message + figures + units.DISTANCE.amount(total))
            else:
                findings.note(place, "row_left_out", message, kind=message)
            subtotal = 0.0
        elif kind == "note":
            findings.note(place, "row_left_out", "holds no span, and is left out", kind=f"no span {table.file}")
        elif kind == "doubtful":
            why = "is the sum of other rows" if signs.adds_up else "stands in a row that is labelled like a total"
            hint = "if it is a total, delete the row or label it just Total; if it is a span, give its tower"
            findings.error(place.at("length"), f"{why}; {hint}")
            subtotal = 0.0
        else:
            if signs.labelled or signs.mentioned or (signs.adds_up and signs.is_last):
                findings.warn(
                    place, "doubtful_row", "could be a totals row, but is counted as a span; delete it if it is a total"
                )
            always_filled = always_filled & filled if spans else filled
            spans.append(row)
            total, subtotal = total + length, subtotal + length
    return spans


def _kind(signs: _Signs, filled: set[str], alone: bool) -> Literal["span", "total", "note", "doubtful"]:
    bare = filled <= {"length", "name"}
    if signs.adds_up and (signs.labelled or signs.remarked):
        return "total"
    if filled & _ONLY_IN_SPANS and not (alone or (signs.labelled and signs.sparse)):
        return "span"
    if signs.labelled:
        return "total" if bare or signs.sparse else "doubtful"
    if not filled or alone or (filled == {"name"} and signs.odd_name and signs.has_lengths):
        return "note"
    if signs.mentioned:
        return "doubtful"
    if not signs.adds_up or ("name" in filled and not signs.odd_name):  # sections of 10, 20 and 30 km add up too
        return "span"
    closes_table = signs.is_last and signs.spans_above > 2
    if filled == {"length"} and signs.sparse and closes_table:
        return "total"
    return "doubtful" if signs.odd_name or signs.sparse or (bare and closes_table) else "span"
