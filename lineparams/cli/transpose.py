"""`lineparams transpose`."""

from pathlib import Path
from typing import Annotated

import typer

from lineparams.cli import console
from lineparams.cli.options import Encoding, Json, LineFile

_MOST_RUNS_DRAWN = 10


def transpose(
    file: LineFile,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="NEW", help="Write a line file with the recommended plan.")
    ] = None,
    exhaustive: Annotated[bool, typer.Option("--exhaustive", help="Try every plan, however long that takes.")] = False,
    as_json: Json = False,
    encoding: Encoding = None,
) -> None:
    """The fewest transposition towers that meet the limit, and where."""
    from lineparams.formats.line_file import load
    from lineparams.formats.output import write_files
    from lineparams.formats.planned_line import planned_file
    from lineparams.report import plan_tables as tables
    from lineparams.report.blocks import defaults_sentence
    from lineparams.studies.transposition.planner import plan_transposition

    line = load(file, encoding=encoding)
    with console.progress_bar("Planning") as progress:
        result = plan_transposition(line, exhaustive=exhaustive, progress=progress)
    plan = tables.shown_plan(result)
    if output and plan.passed:
        write_files({output: planned_file(line, plan)}, line.source.hashes)
    if as_json:
        console.show_json(result)
    else:
        phasing = tables.phasing_table(line, plan)
        towers = [tables.tower_table(line, plan)] * bool(plan.towers)
        console.show(
            [tables.recommendation(result), tables.plan_table(result), tables.plan_notes(result), *towers], result.name
        )
        console.write(f"\nThe phase at each position, with the {'recommended' if plan.passed else 'best'} plan:")
        if len(phasing.rows) <= _MOST_RUNS_DRAWN:
            console.write(tables.route_drawing(line, plan))
        else:
            console.show([phasing])
        console.write("")
        console.show([defaults_sentence(result.defaults)])
    console.warn(result.warnings)
    if output and plan.passed:
        console.wrote([output])
    elif output:
        console.warn([f"{output} is not written, since no plan passes"])
    raise typer.Exit(0 if plan.passed else 1)
