"""Transposition plans, in words and tables."""

from itertools import accumulate, pairwise

from lineparams.model.build import SAME_PLACE
from lineparams.model.findings import counted, listed
from lineparams.model.line import LineModel
from lineparams.report.blocks import Table, Verdict, outcome, percent
from lineparams.studies.transposition.plans import Plan, Transposition, plan_runs

_ROUTE_WIDTH = 66


def shown_plan(result: Transposition) -> Plan:
    """The recommended one, or failing that the one with the most towers, which is the best."""
    return result.plans[-1 if result.recommended is None else result.recommended]


def _km(km: float) -> str:
    return f"{km:.3f}".rstrip("0").rstrip(".")


def _places(plan: Plan) -> str:
    return listed([_km(km) for km in plan.positions_km])


def recommendation(result: Transposition) -> Verdict:
    plan = shown_plan(result)
    figures = f"3·I0/I1 = {percent(plan.worst_percent)} % against {result.limit_percent:g} %"
    if (limit := result.negative_sequence_limit_percent) is not None:
        figures += f" and I2/I1 = {percent(plan.worst_negative_percent)} % against {limit:g} %"
    figures += f", in the {result.termination} case"
    if result.recommended is None:
        none = "No plan" if all(plan.proven_best for plan in result.plans) else "No plan that was found"
        text = f"{none} with up to {counted(plan.towers, 'tower')} meets the limit. The best gives {figures}."
        return Verdict(False, f"{text} Allow more towers, sites or moves in the transposition block.")
    if plan.towers:
        return Verdict(True, f"Recommended: {counted(plan.towers, 'tower')}, at {_places(plan)} km, for {figures}.")
    if result.as_is.passed:
        return Verdict(True, f"Recommended: no tower. The line passes as it is, and its best phasing gives {figures}.")
    return Verdict(True, f"Recommended: no tower, but a new phase arrangement, for {figures}.")


def plan_table(result: Transposition) -> Table:
    def row(name: str, plan: Plan, best: str) -> list[str]:
        shifted = max((shift.worst_percent for shift in plan.shifts), default=None)
        figures = map(percent, (plan.worst_percent, plan.worst_negative_percent))
        return [name, _places(plan) or "-", *figures, outcome(plan.passed), percent(shifted), best]

    rows = [row("as it is", result.as_is, "-"), row("thirds", result.thirds, "-")]
    for plan in result.plans:
        name = counted(plan.towers, "tower") + " *" * (plan.towers == result.recommended)
        rows.append(row(name, plan, "proven" if plan.proven_best else "searched"))
    headings = ["Plan", "Towers at\nkm", "3·I0/I1\n%", "I2/I1\n%", "Verdict", "Moved\n%", "Best"]
    return Table("", headings, rows, labels=2)


def plan_notes(result: Transposition) -> str:
    notes = ["* recommended."] * (result.recommended is not None)
    notes.append("Moved: 3·I0/I1 if one tower moves by a span. Thirds: the textbook plan, whatever the sites.")
    if not all(plan.proven_best for plan in result.plans):
        notes.append("Searched: the best found among too many plans to try, so not proven best.")
    if idle := [str(p.towers) for p in result.plans if any(a == b for a, b in pairwise(p.relabelling))]:
        notes.append(f"With {' or '.join(idle)} in all, a tower changes nothing: fewer do as well.")
    return " ".join(notes)


def tower_table(line: LineModel, plan: Plan) -> Table:
    """Where each tower stands, and what moving it by a span costs."""
    joints, rows = [*accumulate(section.length for section in line.sections)], []
    for km, name, shift in zip(plan.positions_km, plan.at_sections, plan.shifts, strict=True):
        at_end = any(abs(joint - 1e3 * km) < SAME_PLACE for joint in joints)
        cost = [f"{1e3 * shift.span_km:.0f}", f"{shift.worst_percent - plan.worst_percent:+.3f}", outcome(shift.passed)]
        rows.append([f"{_km(km)} km", f"{'at the far end of' if at_end else 'within'} section {name}", *cost])
    return Table("", ["Tower at", "Stands", "Moved by\nm", "Costs\npoints", "Then"], rows, labels=2)


def phasing_table(line: LineModel, plan: Plan | None) -> Table:
    rows = [[f"{run.start / 1e3:.3f}", f"{run.end / 1e3:.3f}", *run.phasing] for run in plan_runs(line, plan)]
    circuits = [f"Circuit {number + 1}" for number in range(len(line.voltages))]
    return Table("", ["From km", "To km", *circuits], rows, labels=0)


def route_drawing(line: LineModel, plan: Plan) -> str:
    """Each position of each circuit as a line of text, to scale where the runs are long enough."""
    runs = plan_runs(line, plan)
    widths = [max(9, round(_ROUTE_WIDTH * (run.end - run.start) / line.length)) for run in runs]
    marks = "".join(_km(run.start / 1e3).ljust(width) for run, width in zip(runs, widths, strict=True))
    rows = [f"{'km':<9} {marks}{_km(line.length / 1e3)}"]
    for circuit, phasing in enumerate(runs[0].phasing):
        for position in range(len(phasing)):
            cells = [
                ("X" if number and run.phasing[circuit] != runs[number - 1].phasing[circuit] else "|")
                + run.phasing[circuit][position].replace("-", " ").center(width - 1, "-")
                for number, (run, width) in enumerate(zip(runs, widths, strict=True))
            ]
            rows.append(f"{'' if position else f'circuit {circuit + 1}':<9} {''.join(cells)}|")
    return "\n".join(rows)
