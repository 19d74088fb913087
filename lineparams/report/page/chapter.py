"""What the page is made of, beyond the blocks that the terminal has too."""

from collections.abc import Sequence
from typing import NamedTuple

from lineparams.model.input_record import Default
from lineparams.reading.diagnostics import Diagnostic
from lineparams.report.blocks import Block, Verdict
from lineparams.report.charts.chart import Chart


class Picture(NamedTuple):
    name: str  # of its file
    chart: Chart
    caption: str


class Note(NamedTuple):
    note: str


class Folded(NamedTuple):
    summary: str
    parts: Sequence["Part"]


Part = Block | Picture | Note | Folded


class Check(NamedTuple):
    """A row of the summary. `passed` is None where there is no verdict."""

    study: str
    quantity: str
    passed: bool | None
    value: str = "-"
    limit: str = "-"
    margin: str = "-"
    where: str = ""
    fails_in_service: bool = False  # though it has passed
    share: float = 0.0  # of its limit, to choose among like checks

    @property
    def tone(self) -> str:
        return "open" if self.passed is None else Verdict(self.passed, "", self.fails_in_service).tone

    @property
    def outcome(self) -> str:
        return {"open": "no verdict", "fail": "FAIL", "caution": "pass here only", "pass": "pass"}[self.tone]


class Chapter(NamedTuple):
    parts: Sequence[Part]
    checks: Sequence[Check] = ()
    diagnostics: Sequence[Diagnostic] = ()
    defaults: Sequence[Default] = ()
    advice: Verdict | None = None  # for the summary
    reservations: Sequence[str] = ()  # what is amiss, though no check fails for it
    is_pending: bool = False
