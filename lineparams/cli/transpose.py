"""`lineparams transpose`."""

from pathlib import Path
from typing import Annotated

import typer

from lineparams.cli import console
from lineparams.cli.options import Encoding, InService, Json, LineFile, Units, Verbose
from lineparams.errors import InputError
from lineparams.reading.diagnostics import Diagnostic
from lineparams.reading.phrases import counted
from lineparams.report.unit_systems import METRIC

_MOST_RUNS_DRAWN = 10


def transpose(
    file: LineFile,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="NEW.yaml", help="Write a line file with the plan.")
    ] = None,
    chosen: Annotated[
        str | None,
        typer.Option("--plan", metavar="N|thirds", help="Show and write this plan. Default: the recommended one."),
    ] = None,
    exhaustive: Annotated[bool, typer.Option("--exhaustive", help="Try every plan, however long that takes.")] = False,
    in_service: InService = False,
    as_json: Json = False,
    units: Units = METRIC,
    verbose: Verbose = False,
    encoding: Encoding = None,
) -> None:
    """The fewest transposition towers that pass, and where."""
    from lineparams.formats.line_file import load
    from lineparams.formats.output import write_files
    from lineparams.formats.planned_line import planned_file
    from lineparams.report import plan_tables as tables
    from lineparams.report.plan_verdicts import cause_sentences, chosen_verdict, recommendation
    from lineparams.studies.transposition.planner import plan_transposition
    from lineparams.studies.transposition.plans import keeps_field_limits, shown_plan, thirds_warnings

    line = load(file, encoding=encoding, in_service=in_service)
    is_thirds = (chosen or "").strip().lower() == "thirds"
    if chosen is not None and not is_thirds and not (chosen.isascii() and chosen.isdecimal() and len(chosen) < 9):
        raise InputError(f"--plan: '{chosen}' is no plan; give a number of towers, or thirds")
    with console.progress_bar("Planning") as progress:
        result = plan_transposition(line, exhaustive=exhaustive, progress=progress)
    plan, headlines = shown_plan(result), [recommendation(result, units)]
    which = "recommended" if plan.passed else "best"
    if chosen is not None:
        if not is_thirds and int(chosen) >= len(result.plans):
            most = counted(len(result.plans) - 1, "tower")
            raise InputError(f"--plan: the plans have up to {most}; choose one, or allow more max_towers or sites")
        plan, which = result.thirds if is_thirds else result.plans[int(chosen)], "chosen"
        headlines.append(chosen_verdict(result, plan, "thirds" if is_thirds else counted(plan.towers, "tower"), units))
    if is_thirds and line.structures and plan.at_structures is None:
        raise InputError("--plan: thirds needs two structures between the line's ends; choose a number of towers")
    is_written = plan.passed or chosen is not None
    if output and is_written:
        write_files({output: planned_file(line, plan)}, line.source.hashes)
    if as_json:
        console.show_json(result)
    else:
        phasing = tables.phasing_table(line, plan, units)
        towers = [tables.tower_table(line, plan, units)] if plan.towers else []
        fields = [tables.plan_field_table(result, units)] if plan.fields else []
        plans, notes = tables.plan_table(result, units), tables.plan_notes(result)
        console.show([*headlines, *cause_sentences(result), plans, notes, *fields, *towers], result.name)
        console.write(f"\nThe phase at each position, with the {which} plan:")
        if len(phasing.rows) <= _MOST_RUNS_DRAWN:
            console.write(tables.route_drawing(line, plan, units))
        else:
            console.show([phasing])
    said = [*result.diagnostics, *(thirds_warnings(line, plan) if is_thirds else ())]
    if as_json and (chosen is not None or not keeps_field_limits(plan)) and headlines[-1].tone != "pass":
        said.append(Diagnostic("plan_caveat", headlines[-1].text))
    if output and not is_written:
        message = "is not written, since no plan passes; choose one with --plan to have it all the same"
        said.append(Diagnostic("no_result", f"{output} {message}"))
    console.Output(units, verbose, as_json).close(said, result.defaults, [output] if output and is_written else ())
    raise typer.Exit(0 if plan.passed and keeps_field_limits(plan) else 1)
