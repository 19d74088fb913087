"""The chapters of a line's report, gathered and set as HTML."""

from collections.abc import Iterator, Mapping
from functools import cache
from typing import NamedTuple

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from lineparams.formats.line_file import Line
from lineparams.model.input_record import Default, weighed
from lineparams.reading.diagnostics import Diagnostic
from lineparams.report.applied_defaults import defaults_tables
from lineparams.report.blocks import unbroken
from lineparams.report.charts.chart import Chart
from lineparams.report.charts.svg import chart_svg
from lineparams.report.line_tables import STANDARD_NAMES, headline
from lineparams.report.page import line_chapters, route_inputs, summary, written_inputs
from lineparams.report.page.chapter import Chapter, Part, Picture
from lineparams.report.page.study_chapters import Job, asked_studies, study_chapter
from lineparams.report.route_tables import transposed_words
from lineparams.report.unit_systems import UnitSystem, unit_system
from lineparams.studies.electrical.parameters import Calculation, calculate
from lineparams.studies.prepared.prepared_line import PreparedLine, prepare
from lineparams.studies.progress import Progress
from lineparams.version import VERSION

_LONGEST_WORD = 24


class Report(NamedTuple):
    title: str
    body: Markup
    charts: dict[str, Chart]  # by a name for its file
    diagnostics: list[Diagnostic]
    is_complete: bool
    verdict: str

    @property
    def html(self) -> str:
        return templates().get_template("page.html").render(report=self)


def _breakable(text: str) -> str:
    """One long word must not widen its table beyond the paper, or the printer shrinks every page."""
    if len(text) <= _LONGEST_WORD or max(map(len, text.split()), default=0) <= _LONGEST_WORD:
        return text
    return Markup('<span class="long">{}</span>').format(text)


@cache
def templates() -> Environment:
    environment = Environment(
        loader=PackageLoader("lineparams.report.page"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.filters |= {
        "breakable": _breakable,
        "unbroken": unbroken,
        "svg": lambda own: Markup(chart_svg(own.chart, own.name)),
    }
    return environment


def render_report(line: Line, *, units: str | UnitSystem = "metric") -> str:
    """The design-review report, as the text of a self-contained HTML page. `units` is metric or imperial."""
    return build_report(line, unit_system(units)).html


def build_report(line: Line, units: UnitSystem, progress: Progress | None = None, quick: bool = False) -> Report:
    """A `quick` one only keeps the places of the chapters that need a study of their own."""
    prepared = prepare(line)
    result = calculate(prepared)
    chapters = {"Towers": Chapter(list(line_chapters.towers(line, units)))} if line.cross_sections else {}
    chapters["Route"] = Chapter(list(line_chapters.route(line, units)))
    if line.neighbours:
        chapters["Neighbours"] = Chapter(list(line_chapters.neighbours(line, result, units)))
    chapters["Parameters"] = Chapter(
        list(line_chapters.parameters(line, result, units)), (), result.diagnostics, result.defaults
    )
    if result.unbalance:
        chapters["Unbalance"] = line_chapters.unbalance(line, result.unbalance, units)
    for title, make in asked_studies(line, result).items():
        chapters[title] = (
            Chapter([], is_pending=True) if quick else study_chapter(title, make, Job(line, units, progress))
        )
    if result.rating:
        chapters["Rating"] = line_chapters.rating(prepared, result.rating, result.unbalance, units)
    defaults = list(weighed(default for chapter in chapters.values() for default in chapter.defaults))
    chapters["Inputs"] = Chapter(list(_inputs(line, prepared, defaults, units)))
    return _report(line, result, chapters, defaults, units)


def _inputs(line: Line, prepared: PreparedLine, defaults: list[Default], units: UnitSystem) -> Iterator[Part]:
    yield written_inputs.position_table(line, units)
    yield from written_inputs.conductor_tables(line, units)
    yield written_inputs.source_table(line, units)
    yield route_inputs.structure_inputs(line, units)
    yield route_inputs.section_inputs(line, units)
    yield route_inputs.known_inputs(line, units)
    yield from written_inputs.neighbour_tables(line, units)
    yield route_inputs.state_inputs(prepared)
    yield written_inputs.settings_table(line, units)
    yield from defaults_tables(defaults, units)


def _report(
    line: Line, result: Calculation, chapters: Mapping[str, Chapter], defaults: list[Default], units: UnitSystem
) -> Report:
    checks = [check for chapter in chapters.values() for check in chapter.checks]
    warnings = list(dict.fromkeys(warning for chapter in chapters.values() for warning in chapter.diagnostics))
    pending = [title for title, chapter in chapters.items() if chapter.is_pending]
    reservations = [own for chapter in chapters.values() for own in chapter.reservations]
    overall = summary.overall(checks, not pending, bool(reservations))
    body = (
        templates()
        .get_template("report.html")
        .render(
            line=line,
            result=result,
            chapters=chapters,
            headline=headline(result, units),
            transposed=transposed_words(line, units),
            overall=overall,
            reservations=reservations,
            checks=checks,
            pending=pending,
            not_checked=summary.not_checked(checks, len(line.voltages) > 1 or bool(line.neighbours)),
            headline_table=summary.headline_table(result, units),
            warnings=[units.text(own.message) for own in warnings],
            weighty_defaults=sum(default.could_change_a_decision for default in defaults),
            hashes=[(path.name, digest) for path, digest in line.source.hashes.items()],
            version=VERSION,
            STANDARD_NAMES=STANDARD_NAMES,
        )
    )
    parts = [part for chapter in chapters.values() for part in chapter.parts]
    charts = {own.name: own.chart for own in parts if isinstance(own, Picture)}
    return Report(f"{result.name}: line parameters", Markup(body), charts, warnings, not pending, overall.text)
