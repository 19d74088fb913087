"""`assess`: every study that a line asks for, and their one verdict."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from lineparams.errors import InputError
from lineparams.model.input_record import Default, weighed
from lineparams.model.line.line_model import LineModel
from lineparams.reading.diagnostics import Code, Diagnostics, reported
from lineparams.reading.phrases import counted, listed
from lineparams.studies.checks import Check, Checks, rank
from lineparams.studies.display import brief
from lineparams.studies.prepared.prepared_line import PreparedLine, prepare
from lineparams.studies.progress import Progress
from lineparams.studies.records import Record, single_values
from lineparams.studies.result import Result, StudyResult
from lineparams.studies.verdict.study_table import STUDIES, SUBJECTS, Study
from lineparams.version import FORMAT

LineVerdict = Literal["pass", "pass with reservations", "fail", "incomplete", "no limits"]
_OF_A_PASSING_UNBALANCE = ("other_case_fails", "fails_in_service")


@dataclass(frozen=True)
class Reservation(Result):
    """What weakens the verdict, though no check fails for it."""

    code: str
    message: str


@dataclass(frozen=True)
class Assessment(StudyResult):
    """What `assess` gives: the `verdict`, the `checks` that it is made of, and the `reservations` that weaken it."""

    format: int
    name: str
    verdict: LineVerdict
    checks: Checks
    reservations: tuple[Reservation, ...]
    warnings: list[str]
    diagnostics: Diagnostics
    defaults: tuple[Default, ...]

    _SHOWN = ("id", "status", "value", "limit", "unit", "state")

    @property
    def passed(self) -> bool | None:
        """True for both passes, False for `fail` and `incomplete`, and None for `no limits`."""
        return None if self.verdict == "no limits" else self.verdict not in ("fail", "incomplete")

    def _shown(self) -> list[Record]:
        return [{key: getattr(check, key) for key in self._SHOWN} for check in sorted(self.checks, key=rank)]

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


def asked_outcomes(line: PreparedLine, progress: Progress | None) -> list[Outcome]:
    return [outcome_of(study, line, progress) for study in STUDIES if study.is_asked(line)]


def outcome_of(study: Study, line: PreparedLine, progress: Progress | None) -> Outcome:
    try:
        result = study.run(line, progress)
    except InputError as error:
        if study.is_basic:
            raise
        return _not_computed(study, line, error)
    # Those of advice cannot change the verdict.
    defaults = tuple(map(Default._make, result.defaults)) if study.is_advice else result.defaults
    return Outcome(study, result, getattr(result, "checks", ()), result.diagnostics, defaults)


def _not_computed(study: Study, line: PreparedLine, error: InputError) -> Outcome:
    causes = [message.removeprefix(f"{line.file}: ") for message in error.faults]
    code: Code = "no_result" if study.is_advice else "not_computed"
    said = tuple(line.diagnostic(code, study.block, f"could not be computed: {cause}") for cause in causes)
    keys = listed([cause.partition(": ")[0] for cause in causes])
    checks = [Check(id, quantity, "not computed", where=keys) for id, quantity in study.checks.items()]
    return Outcome(study, None, tuple(checks) if study.has_limit(line) else (), said)


def assessment(line: LineModel, outcomes: Sequence[Outcome]) -> Assessment:
    checks = tuple(check for outcome in outcomes for check in outcome.checks)
    found = [diagnostic for outcome in outcomes for diagnostic in outcome.diagnostics]
    if any(check.status == "fail" and SUBJECTS[check.id] == "Unbalance" for check in checks):
        found = [diagnostic for diagnostic in found if diagnostic.code not in _OF_A_PASSING_UNBALANCE]
    said = reported(found)
    reservations = tuple(
        Reservation(diagnostic.code, diagnostic._replace(file=None).message)
        for diagnostic in said["diagnostics"]
        if diagnostic.severity == "reservation"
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
