"""The first page: what is signed."""

from collections.abc import Sequence

from lineparams.reading.phrases import listed
from lineparams.report.blocks import Table, Verdict, figure, polar
from lineparams.report.line_tables import main_columns
from lineparams.report.page.chapter import Check
from lineparams.report.page.checks import EARTH_WIRES, FIELDS, RATING, UNBALANCE
from lineparams.report.unit_systems import UnitSystem
from lineparams.studies.electrical.parameters import Calculation


def _studies(checks: Sequence[Check]) -> str:
    return listed([study.lower() for study in dict.fromkeys(own.study for own in checks)])


def overall(checks: Sequence[Check], is_complete: bool) -> Verdict | str:
    """A line is never said to pass while a study is still being worked out."""
    failing = [own for own in checks if own.passed is False]
    if failing:
        in_service = [own for own in failing if own.quantity.endswith("in service")]
        names = [
            own._replace(study="unbalance in service") if in_service and own.study == UNBALANCE else own
            for own in failing
        ]
        return Verdict(False, f"The line FAILS on {_studies(names)}.")
    if not is_complete:
        return "The line has failed no check so far; more are being worked out."
    if not (passing := [own for own in checks if own.passed]):
        return "No verdict: the file sets no limit to hold the line against."
    # I2/I1 has a limit only where a file sets one.
    unjudged = [own for own in checks if own.passed is None and own.study != UNBALANCE]
    whole = [own for own in passing if own.study not in {other.study for other in unjudged}]
    passes = f"The line passes on {_studies(whole)}." * bool(whole)
    if unjudged:
        return f"{passes} There is no full verdict on {_studies(unjudged)}.".strip()
    return Verdict(True, passes)


def not_checked(checks: Sequence[Check]) -> str:
    absent = [
        name.lower() for name in (UNBALANCE, FIELDS, EARTH_WIRES, RATING) if all(own.study != name for own in checks)
    ]
    return f"Not checked: {listed(absent)}." * bool(absent)


def headline_table(result: Calculation, units: UnitSystem) -> Table:
    columns = main_columns(units)
    rows = [
        [str(number), f"{kv:g}", *(figure(unit.of(getattr(own, key))) for _, key, unit in columns), polar(own.k0)]
        for number, (own, kv) in enumerate(zip(result.line.circuits, result.voltages_kv, strict=True), 1)
        if own
    ]
    return Table("Headline values", ["Circuit", "Voltage\nkV", *(heading for heading, _, _ in columns), "k0"], rows)
