"""`assess`: every study that a line asks for, and their one verdict."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from lineparams.errors import InputError
from lineparams.model.input_record import Default, weighed
from lineparams.model.line.line_model import LineModel
from lineparams.reading.diagnostics import Code, Diagnostics, reported
from lineparams.reading.phrases import counted, listed
from lineparams.studies.checks import Check, Checks
from lineparams.studies.display import brief
from lineparams.studies.prepared.prepared_line import PreparedLine, prepare
from lineparams.studies.progress import Progress
from lineparams.studies.records import Record, single_values
from lineparams.studies.result import Result, StudyResult
from lineparams.studies.verdict.study_table import STUDIES, Study
from lineparams.version import FORMAT

LineVerdict = Literal["pass", "pass with reservations", "fail", "incomplete", "no limits"]


@dataclass(frozen=True)
class Reservation(Result):
    """What weakens the verdict, though no check fails for it."""

    code: str
    message: str


@dataclass(frozen=True)
class Assessment(StudyResult):
    """What `assess` gives."""

    format: int
    name: str
    verdict: LineVerdict
    checks: Checks
    reservations: tuple[Reservation, ...]
    warnings: list[str]
    diagnostics: Diagnostics
    defaults: tuple[Default, ...]

    _SHOWN = ("id", "status", "value", "limit", "unit", "state")

    def _records(self) -> Iterator[Record]:
        for check in self.checks or [None]:
            yield (
                {"verdict": self.verdict} | single_values(check, Check) | {"reservation_count": len(self.reservations)}
            )

    def _headlines(self) -> list[str]:
        lines = [f"Assessment of {brief(self.name)}: {self.verdict}"]
        return (
            [*lines, f"{counted(len(self.reservations), 'reservation')}: see .reservations"]
            if self.reservations
            else lines
        )


class Outcome(NamedTuple):
    """Of one study. Without a result, it lacks an input, and the diagnostics say which."""

    study: Study
    result: Any
    checks: Checks
    diagnostics: Diagnostics
    defaults: tuple[Default, ...] = ()


def assess(line: LineModel, *, progress: Progress | None = None) -> Assessment:
    """Run every study for which the line has a block, and give the verdict of the report's first page.

    Parameters
    ----------
    line : Line
        From `load` or `Line.from_dict`.
    progress : callable, optional
        Is given the share of a long study that is done, from 0 to 1.

    Returns
    -------
    Assessment
        The verdict, and its checks. Each check names the unit of its value and limit.

    Raises
    ------
    InputError
        If the line's parameters or its unbalance cannot be computed. Another study that lacks an input makes the
        verdict `incomplete` if it has a limit, and is else a reservation.
    """
    line = prepare(line)
    return assessment(line, asked_outcomes(line, progress))


def is_accepted(result: Assessment) -> bool:
    return result.verdict not in ("fail", "incomplete")


def asked_outcomes(line: PreparedLine, progress: Progress | None) -> list[Outcome]:
    return [outcome_of(study, line, progress) for study in STUDIES if study.is_asked(line)]


def outcome_of(study: Study, line: PreparedLine, progress: Progress | None) -> Outcome:
    try:
        result = study.run(line, progress)
    except InputError as error:
        if study.is_basic:
            raise
        return _not_computed(study, line, error)
    return Outcome(study, result, getattr(result, "checks", ()), result.diagnostics, result.defaults)


def _not_computed(study: Study, line: PreparedLine, error: InputError) -> Outcome:
    causes = [message.removeprefix(f"{line.file}: ") for message in error.faults]
    code: Code = "no_result" if study.is_advice else "not_computed"
    said = tuple(line.diagnostic(code, study.block, f"could not be computed: {cause}") for cause in causes)
    keys = listed([cause.partition(": ")[0] for cause in causes])
    checks = [Check(id, quantity, "not computed", where=keys) for id, quantity in study.checks.items()]
    return Outcome(study, None, tuple(checks) if study.has_limit(line) else (), said)


def assessment(line: LineModel, outcomes: Sequence[Outcome]) -> Assessment:
    checks = tuple(check for outcome in outcomes for check in outcome.checks)
    said = reported(*(outcome.diagnostics for outcome in outcomes))
    reservations = tuple(
        Reservation(found.code, found._replace(file=None).message)
        for found in said["diagnostics"]
        if found.severity == "reservation"
    )
    defaults = weighed(default for outcome in outcomes for default in outcome.defaults)
    return Assessment(
        FORMAT, line.name, _verdict(checks, reservations), checks, reservations, **said, defaults=defaults
    )


def _verdict(checks: Checks, reservations: Sequence[Reservation]) -> LineVerdict:
    statuses = {check.status for check in checks}
    if "fail" in statuses:
        return "fail"
    if "not computed" in statuses:
        return "incomplete"
    if "pass" not in statuses:
        return "no limits"
    return "pass with reservations" if reservations else "pass"
