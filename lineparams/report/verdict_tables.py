"""The line's verdict and its checks, as the terminal and the report's first page show them."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from lineparams.model.line.line_model import LineModel
from lineparams.reading.phrases import listed
from lineparams.report.blocks import Block, Points, Table, Verdict, figure, percent
from lineparams.report.plan_verdicts import recommendation
from lineparams.report.unit_systems import UnitSystem
from lineparams.studies.checks import Check, Status, rank
from lineparams.studies.transposition.plans import Transposition
from lineparams.studies.verdict.assessment import Assessment, Outcome
from lineparams.studies.verdict.study_table import SUBJECTS

_RESULTS = {"pass": "pass", "fail": "FAIL", "no limit": "no limit", "not computed": "NOT COMPUTED"}


class CheckRow(NamedTuple):
    name: str
    result: str
    value: str
    limit: str
    margin: str
    where: str


def _subjects(checks: Sequence[Check], status: Status) -> list[str]:
    return list(dict.fromkeys(SUBJECTS[check.id].lower() for check in checks if check.status == status))


def verdict_block(result: Assessment) -> Verdict | str:
    checks, passing = result.checks, _subjects(result.checks, "pass")
    if result.verdict == "fail":
        in_service = any(
            check.status == "fail" and check.state and SUBJECTS[check.id] == "Unbalance" for check in checks
        )
        failing = [
            f"{name} in service" if name == "unbalance" and in_service else name for name in _subjects(checks, "fail")
        ]
        return Verdict(False, f"The line FAILS on {listed(failing)}.")
    if result.verdict == "incomplete":
        lacking = listed(_subjects(checks, "not computed"))
        return Verdict(
            False, f"The verdict is INCOMPLETE: nothing fails so far, but an input is missing for the {lacking}."
        )
    if result.verdict == "no limits":
        return "No verdict: the file sets no limit to hold the line against."
    text = f"The line passes on {listed(passing)}{', with reservations' if result.reservations else ''}."
    if unjudged := [name for name in _subjects(checks, "no limit") if name not in passing]:
        text += f" It has no limit for the {listed(unjudged)}."
    return Verdict(True, text, is_doubtful=bool(result.reservations))


def leading_checks(checks: Sequence[Check]) -> list[Check]:
    """Each quantity that fails, and of the other checks that are alike the nearest to its limit. The JSON has all."""
    leading: dict[tuple[str, str, str], Check] = {}
    for check in checks:
        stands_apart = check.status == "fail" or SUBJECTS[check.id] == "Unbalance"
        leading.setdefault((check.id, check.status, check.quantity if stands_apart else ""), check)
    return list(leading.values())


def check_row(check: Check, units: UnitSystem) -> CheckRow:
    name, unit = f"{SUBJECTS[check.id]}, {check.quantity}", units[check.unit or ""]
    where = ", ".join(filter(None, (units.text(check.where or ""), check.state and f"state '{check.state}'")))
    if check.value is None:
        return CheckRow(name, _RESULTS[check.status], "-", "-", "-", f"needs {where}")
    shown, limit, margin = percent if unit.name == "%" else figure, "none", "-"
    if check.limit is not None:
        gap = abs(unit.of(check.limit) - unit.of(check.value))
        size = shown(gap) if float(shown(gap)) else f"{gap:.1g}"  # a failure is never 0 over
        limit = unit.text(check.limit, ".5g" if unit.name == "%" else ".4g")
        margin = (
            f"{size} {'points' if unit.name == '%' else unit.name} {'over' if check.value > check.limit else 'under'}"
        )
    return CheckRow(name, _RESULTS[check.status], f"{shown(unit.of(check.value))} {unit.name}", limit, margin, where)


def check_table(checks: Sequence[Check], units: UnitSystem) -> Table:
    """Each place stands under its check, which keeps the table as narrow as a terminal."""
    rows: list[Sequence[str]] = []
    for *cells, where in (check_row(check, units) for check in checks):
        rows += [cells, [f"  {where}", "", "", "", ""]]
    return Table("", ["Check", "Result", "Worst", "Limit", "Margin"], rows, labels=2)


def not_checked(line: LineModel, checks: Sequence[Check]) -> str:
    """Empty if all were. A single circuit without neighbours has nothing induced in it."""
    known = {SUBJECTS[check.id] for check in checks}
    if len(line.voltages) == 1 and not line.neighbours:
        known.add(SUBJECTS["earthing_switch"])
    absent = [subject.lower() for subject in dict.fromkeys(SUBJECTS.values()) if subject not in known]
    return f"Not checked: {listed(absent)}." if absent else ""


def assessment_blocks(
    line: LineModel, result: Assessment, outcomes: Sequence[Outcome], units: UnitSystem
) -> Iterator[Block]:
    yield verdict_block(result)
    if result.reservations:
        yield Points("Reservations:", [units.text(reservation.message) for reservation in result.reservations])
    if result.checks:
        yield check_table(leading_checks(result.checks), units)
    if words := not_checked(line, result.checks):
        yield words
    for outcome in outcomes:
        if isinstance(outcome.result, Transposition):
            advice = recommendation(outcome.result, units).text
            yield f"Transposition. {advice} The checks above are of the line as it is, without a plan."


def verdict_table(results: Mapping[str, Assessment | None], units: UnitSystem) -> Table:
    """One row for each file, with its worst check. None stands for one that could not be used."""
    rows = []
    for file, result in results.items():
        verdict = "ERROR" if result is None else result.verdict.upper() if result.passed is False else result.verdict
        worst = min(result.checks, key=rank, default=None) if result else None
        row = check_row(worst, units) if worst else CheckRow(*"-" * 6)
        rows.append([file, verdict, row.name, row.value, row.limit])
    return Table("", ["File", "Verdict", "Worst check", "Value", "Limit"], rows, labels=3)
