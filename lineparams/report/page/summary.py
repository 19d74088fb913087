"""The first page: what is signed."""

from collections.abc import Sequence
from typing import NamedTuple

from lineparams.reading.phrases import listed
from lineparams.report.blocks import Table, figure, polar
from lineparams.report.line_tables import main_columns
from lineparams.report.page.chapter import Check
from lineparams.report.page.checks import EARTH_WIRES, FIELDS, RATING, SWITCH, UNBALANCE
from lineparams.report.unit_systems import UnitSystem
from lineparams.studies.electrical.parameters import Calculation


class Overall(NamedTuple):
    tone: str  # as a check's
    text: str


def _studies(checks: Sequence[Check]) -> str:
    return listed([study.lower() for study in dict.fromkeys(own.study for own in checks)])


def overall(checks: Sequence[Check], is_complete: bool, has_reservations: bool) -> Overall:
    """A line is never said to pass while a study is still being worked out."""
    failing = [own for own in checks if own.passed is False]
    if failing:
        in_service = [own for own in failing if own.quantity.endswith("in service")]
        names = [
            own._replace(study="unbalance in service") if in_service and own.study == UNBALANCE else own
            for own in failing
        ]
        return Overall("fail", f"The line FAILS on {_studies(names)}.")
    if not is_complete:
        return Overall("open", "The line has failed no check so far; more are being worked out.")
    if not (passing := [own for own in checks if own.passed]):
        return Overall("open", "No verdict: the file sets no limit to hold the line against.")
    # I2/I1 has a limit only where a file sets one.
    unjudged = [own for own in checks if own.passed is None and own.study != UNBALANCE]
    whole = [own for own in passing if own.study not in {other.study for other in unjudged}]
    passes = f"The line passes on {_studies(whole)}{', with reservations' * has_reservations}." * bool(whole)
    if unjudged:
        return Overall("open", f"{passes} There is no full verdict on {_studies(unjudged)}.".strip())
    return Overall("caution" if has_reservations else "pass", passes)


def not_checked(checks: Sequence[Check], has_parallels: bool) -> str:
    studies = (UNBALANCE, FIELDS, EARTH_WIRES, *[SWITCH] * has_parallels, RATING)
    absent = [name.lower() for name in studies if all(own.study != name for own in checks)]
    return f"Not checked: {listed(absent)}." * bool(absent)


def headline_table(result: Calculation, units: UnitSystem) -> Table:
    columns = main_columns(units)
    rows = [
        [str(number), f"{kv:g}", *(figure(unit.of(getattr(own, key))) for _, key, unit in columns), polar(own.k0)]
        for number, (own, kv) in enumerate(zip(result.line.circuits, result.voltages_kv, strict=True), 1)
        if own
    ]
    return Table("Headline values", ["Circuit", "Voltage\nkV", *(heading for heading, _, _ in columns), "k0"], rows)
