"""What the page is made of, beyond the blocks that the terminal has too."""

from collections.abc import Sequence
from typing import NamedTuple

from lineparams.formats.line_file import Line
from lineparams.report.blocks import Block
from lineparams.report.charts.chart import Chart
from lineparams.report.unit_systems import UnitSystem
from lineparams.studies.prepared.prepared_line import PreparedLine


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


class Job(NamedTuple):
    """What a chapter is given, beside its study's result."""

    line: Line
    prepared: PreparedLine
    units: UnitSystem
