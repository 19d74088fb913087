"""Structure lists as surveyors and design programs write them: a table with one row for each tower."""

import math
from itertools import pairwise
from pathlib import Path

from lineparams.errors import InputError
from lineparams.formats.route_tables.route_cells import base_keys
from lineparams.formats.route_tables.structure_headings import PLACE_KEYS, SPAN_KEYS, STRUCTURE_VOCABULARY
from lineparams.formats.route_tables.structure_places import structure_places
from lineparams.formats.route_tables.structure_rows import may_be_back_spans
from lineparams.model.limits import MAX_SECTIONS
from lineparams.model.line.route_keys import CATENARY_KEYS
from lineparams.model.line.spans import LONGEST_CROSSING
from lineparams.reading import units
from lineparams.reading.findings import Findings
from lineparams.reading.numbers import may_mark_thousands, read_number, split_number
from lineparams.reading.phrases import listed
from lineparams.reading.place import Place
from lineparams.reading.tables.cells import Number
from lineparams.reading.tables.table import Table
from lineparams.reading.text import Reader


def read_structure_table(path: Path, reader: Reader, document: Place) -> list[Place]:
    """Each structure as the mapping of keys that a line file would hold. Empty if an error has been reported."""
    table, findings = _open(path, reader, document), reader.findings
    errors_before = findings.error_count
    _check_units_stay(table, findings)
    _resolve_marks(table)
    places = structure_places(table, base_keys(table, document), findings)
    if len(places) > MAX_SECTIONS:
        raise InputError(f"{path}: has {len(places):,} structures, over the limit of {MAX_SECTIONS:,}")
    read_as = {key: key for key in table.columns}
    if places and may_be_back_spans(table) and not _has_span(places[0]) and _has_span(places[-1]):
        _turn_spans_back(table, places)
        read_as["span_ahead"] = "span_back"
    _check_sags_are_ahead(places, findings)
    if findings.error_count > errors_before:
        return []  # a route with a hole in it would only draw errors that follow from these
    if not places:
        raise InputError(f"{path}:{table.heading_row}: has no structures; write one row for each under the headings")
    guessed = [key for key in table.columns if table.word(key) != read_as[key] and not table.is_named(key)]
    if guessed:
        pairs = ", ".join(f"'{table.heading(key)}' as {read_as[key]}" for key in guessed)
        findings.note(
            Place(None, table.file, table.heading_row),
            "columns_read",
            f"the columns are read by their usual meaning: {pairs}",
        )
    return places


def _open(path: Path, reader: Reader, document: Place) -> Table:
    columns = document.at("columns").value or {}
    if "length" in columns:  # which for a structure is its span ahead
        renamed = {"span_ahead" if key == "length" else key: heading for key, heading in columns.items()}
        document = document._replace(value={**document.value, "columns": renamed})
    table = Table(path, reader, STRUCTURE_VOCABULARY, document, document.at("structures"))
    if table.like_sheets:
        hint = f"name the one that holds the whole route, as in sheet: {table.like_sheets[0]}"
        raise InputError(f"{path}: its sheets {listed(table.like_sheets)} each have such headings; {hint}")
    if not table.columns.keys() & PLACE_KEYS and document.at("defaults", "length").value is None:
        raise table.lacks("no column is headed chainage, span_ahead or span_back")
    if "chainage" in table.columns and may_be_back_spans(table) and table.word("span_ahead") == "length":
        table.leave_out(
            "span_ahead", "beside a chainage, Length may be a pole's; name it under columns if it is the span"
        )
    if table.rows and len(numbers := table.rows[0].cells) > 2 and numbers == [str(k + 1) for k in range(len(numbers))]:
        del table.rows[0]  # the columns' numbers
    return table


def _check_units_stay(table: Table, findings: Findings) -> None:
    """Headings are repeated on each page, and passed over; but not if they change the unit."""
    for key, (_, unit) in table.columns.items():
        if not (kind := STRUCTURE_VOCABULARY.kinds[key]):
            continue
        for row in table.rows:
            text = table.cell(row, key)
            other = text and not split_number(text) and table.unit_in(text, key)
            if other and not kind.are_same(unit, other):
                message = f"changes the column's unit from {unit or 'none'} to {other}; keep one unit in a column"
                findings.error(table.place(row.number).at(key), message)


def _resolve_marks(table: Table) -> None:
    """Of figures such as 1,078, by what a route's distances must be."""
    for key in table.columns.keys() & PLACE_KEYS:
        if units.LENGTH.find(table.columns[key].unit) == "ft" and not table.marks.has_commas:
            table.marks.take(key, ",", as_thousands=True)  # where feet are used, the decimal mark is a point
    unit = units.LENGTH.find(table.columns["chainage"].unit) if "chainage" in table.columns else None
    cells = [cell for row in table.rows if not isinstance(cell := table.cell(row, "chainage"), Number)]
    numbers = [parts[0] for cell in cells if (parts := split_number(cell)) and not parts[1]]
    for mark in ",." if unit else "":
        doubtful = {number for number in numbers if may_mark_thousands(number, mark)}
        if doubtful and all(number in doubtful or number.isdecimal() for number in numbers):
            spans = [span for row in table.rows for key in SPAN_KEYS if (span := table.value(row, key))]
            readings = [[read_number(number.replace(mark, other)) for number in numbers] for other in ("", ".")]
            as_thousands, as_decimals = (
                _is_a_route(chainages, units.LENGTH.to_si(1, str(unit)), spans) for chainages in readings
            )
            if as_thousands != as_decimals:
                table.marks.take("chainage", mark, as_thousands)


def _is_a_route(chainages: list[float], metres: float, spans: list[float]) -> bool:
    """They rise by steps like spans, and like the table's own if it has any: the other reading is far off."""
    steps = [metres * (there - here) for here, there in pairwise(chainages)] or [0.0]
    is_like = math.isclose(max(steps), max(spans), rel_tol=0.9) if spans else 10 <= max(steps) <= LONGEST_CROSSING
    return min(steps) >= 0 and is_like


def _has_span(place: Place) -> bool:
    parts = split_number(str(place.value.get("span_ahead", "")))
    return bool(parts and parts[0].strip("0.,"))


def _turn_spans_back(table: Table, places: list[Place]) -> None:
    table.letters["span_back"] = table.letters.pop("span_ahead")
    for place in places:
        if "span_ahead" in place.value:
            place.value["span_back"] = place.value.pop("span_ahead")


def _check_sags_are_ahead(places: list[Place], findings: Findings) -> None:
    """Sags that are missing in the first row and vary down to the last are those of the spans back."""
    if len(places) > 2 and "span_back" in places[-1].value and "span_ahead" not in places[0].value:
        first, before, last = (places[number].value for number in (0, -2, -1))
        for key in (*CATENARY_KEYS, *CATENARY_KEYS.values()):
            if key not in first and key in before and last.get(key, before[key]) != before[key]:
                message = "is filled like the spans back, but counts for the span ahead; move the column up by one row"
                findings.error(places[-1].at(key), message)
