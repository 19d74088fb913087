"""The chapters that each need a study of their own, for a file that asks for it."""

from collections.abc import Callable
from typing import NamedTuple

from lineparams.errors import InputError
from lineparams.formats.line_file import Line
from lineparams.formats.planned_line import apply_plan
from lineparams.model.limits import MAX_TRANSPOSED_CIRCUITS
from lineparams.reading.diagnostics import Diagnostic
from lineparams.report import plan_tables
from lineparams.report.blocks import Verdict
from lineparams.report.charts.chart import Chart
from lineparams.report.page import checks
from lineparams.report.page.chapter import Chapter, Check, Note, Part, Picture
from lineparams.report.plan_verdicts import cause_sentences, recommendation
from lineparams.report.route_charts import route_chart, unbalance_chart
from lineparams.report.unit_systems import UnitSystem
from lineparams.studies.electrical.parameters import Calculation
from lineparams.studies.progress import Progress
from lineparams.studies.transposition.plans import shown_plan

_SAMPLES = 300  # the usual 1,000 would take longer than all the rest of the report


class Job(NamedTuple):
    line: Line
    units: UnitSystem
    progress: Progress | None


def _transposition(job: Job) -> Chapter:
    from lineparams.studies.transposition.planner import plans_up_to_the_recommended  # each study loads on demand

    line, units, progress = job
    if len(line.three_phase_circuits) > MAX_TRANSPOSED_CIRCUITS:
        words = f"no plan is made for over {MAX_TRANSPOSED_CIRCUITS} circuits"
        return Chapter([f"{words.capitalize()}."], diagnostics=[line.diagnostic("no_result", "transposition", words)])
    result = plans_up_to_the_recommended(line, progress)
    plan, advice = shown_plan(result), recommendation(result, units)
    with_it = f"with the {'best' if result.recommended is None else 'recommended'} plan."
    more = " The command transpose also lists plans with more towers." * (len(result.plans) - 1 == result.recommended)
    parts: list[Part] = [
        advice,
        *cause_sentences(result),
        plan_tables.plan_table(result, units),
        Note(plan_tables.plan_notes(result) + more),
        plan_tables.plan_field_table(result, units),
        plan_tables.tower_table(line, plan, units),
        Picture("planned-route", route_chart(line, plan, units), f"The phase order {with_it}"),
        plan_tables.phasing_table(line, plan, units),
        Picture("planned-unbalance", unbalance_chart(apply_plan(line, plan), units), f"Unbalance {with_it}"),
        Note("Every other chapter is of the line as it is, without a plan."),
    ]
    return Chapter(parts, (), result.diagnostics, result.defaults, advice)


def _fields(job: Job) -> Chapter:
    from lineparams.report.field_charts import map_chart, profile_chart
    from lineparams.report.field_tables import field_blocks
    from lineparams.studies.fields.whole_line import calculate_fields

    line, units, _ = job
    result, noun = calculate_fields(line), line.section_noun
    verdict, *blocks = field_blocks(result, noun, len(line.sections) > 1, units)
    pictures = [
        Picture("fields", profile_chart(result, units), f"Across the worst {noun}."),
        Picture("field-map", map_chart(result, units), "The same cross-section, with each bundle drawn as one wire."),
    ]
    rows, doubts = (
        list(checks.field_checks(result, line, units)),
        [said.text for said in result.diagnostics if said.code.startswith("field_")],
    )
    doubts += ["a gradient is over the corona onset"] * any(own.onset_percent > 100 for own in result.gradients)
    doubts += ["the fields leave out each cable"] * bool(line.cables)
    return Chapter([verdict, *blocks, *pictures], rows, result.diagnostics, result.defaults, reservations=doubts)


def _earth_faults(job: Job) -> Chapter:
    from lineparams.report.earth_fault_chart import earth_fault_panels
    from lineparams.report.earth_fault_tables import earth_fault_blocks
    from lineparams.studies.protection.earth_faults import earth_faults

    result = earth_faults(job.line)
    chart = Chart("", earth_fault_panels(result, job.units))
    parts = [
        *earth_fault_blocks(result, True, job.units),
        Picture("earth-faults", chart, "Each the largest over the faulted phase."),
    ]
    melts = any(own.passed and own.melts for wire in result.earth_wires for own in wire.conductors)
    doubts = ["an earth wire is within its I²t rating, but by its masses it melts"] * melts
    return Chapter(parts, list(checks.wire_checks(result)), result.diagnostics, result.defaults, reservations=doubts)


def _induced(job: Job) -> Chapter:
    from lineparams.report.induced_tables import has_switch, induced_blocks
    from lineparams.studies.protection.induced import induced_values

    result = induced_values(job.line)
    rows = [checks.switch_check(result)] if has_switch(result) else []
    return Chapter(list(induced_blocks(result, job.units)), rows, result.diagnostics, result.defaults)


def _relay(job: Job) -> Chapter:
    from lineparams.report.relay_tables import relay_blocks
    from lineparams.studies.protection.relay import relay_data

    result = relay_data(job.line)
    return Chapter(list(relay_blocks(result, job.units)), (), result.diagnostics, result.defaults)


def _uncertainty(job: Job) -> Chapter:
    from lineparams.report.study_tables import uncertainty_blocks
    from lineparams.studies.sweeps.uncertainty import sample_uncertainty

    is_given = job.line.uncertainty is not None and job.line.uncertainty.given("samples")
    result = sample_uncertainty(job.line, samples=None if is_given else _SAMPLES, progress=job.progress)
    fewer = Note(f"The report takes {_SAMPLES} samples unless uncertainty.samples is given; a sweep takes more.")
    parts: list[Part] = [*uncertainty_blocks(result, job.units), *[fewer] * (not is_given)]
    share = result.passed_in_service_percent
    doubts = [] if share in (None, 100) else [f"only {share:.6g} % of the uncertain samples pass on unbalance"]
    return Chapter(parts, (), result.diagnostics, result.defaults, reservations=doubts)


def asked_studies(line: Line, result: Calculation) -> dict[str, Callable[[Job], Chapter]]:
    """By title."""
    names_plans = line.transposition is not None or line.transposition_sites is not None
    studies: dict[str, tuple[object, Callable[[Job], Chapter]]] = {
        "Transposition": (result.unbalance and (names_plans or not result.unbalance.passed), _transposition),
        "Fields and noise": (line.fields, _fields),
        "Earth faults": (line.earth_fault, _earth_faults),
        "Induced values": (line.induced or not all(line.voltages), _induced),
        "Relay data": (line.relay, _relay),
        "Uncertainty": (line.uncertainty, _uncertainty),
    }
    return {title: make for title, (is_asked, make) in studies.items() if is_asked}


def study_chapter(title: str, make: Callable[[Job], Chapter], job: Job) -> Chapter:
    """A study that lacks an input says so in its place, and the rest of the report stands."""
    if job.progress:
        job.progress(0)  # where a preview can drop outdated work
    try:
        return make(job)
    except InputError as error:
        refusal = Verdict(False, f"{title} could not be computed.")
        study = {"Fields and noise": checks.FIELDS, "Earth faults": checks.EARTH_WIRES}.get(title, title)
        row = Check(study, "could not be computed", None, where=f"see {title}")
        return Chapter([refusal, *error.faults], [row], [Diagnostic("not_computed", text) for text in error.faults])
