"""`lineparams assess` and `check`."""

from functools import partial

import typer

from lineparams.cli import console
from lineparams.cli.many_files import is_one_file, study_each
from lineparams.cli.options import Encoding, InService, Json, LineFiles, Units, Verbose
from lineparams.report.unit_systems import METRIC


def assess(
    files: LineFiles,
    in_service: InService = False,
    as_json: Json = False,
    units: Units = METRIC,
    verbose: Verbose = False,
    encoding: Encoding = None,
) -> None:
    """One verdict of all the studies, for one line or many."""
    from lineparams.formats.line_file import load
    from lineparams.report.verdict_tables import assessment_blocks, verdict_table
    from lineparams.studies.prepared.prepared_line import prepare
    from lineparams.studies.verdict import assessment

    read, printer = partial(load, encoding=encoding, in_service=in_service), console.Output(units, verbose, as_json)
    if not is_one_file(files):
        table = partial(verdict_table, units=units)
        raise typer.Exit(study_each(files, read, assessment.assess, table, printer))
    line = prepare(read(files[0]))
    with console.progress_bar("Assessing") as progress:
        outcomes = assessment.asked_outcomes(line, progress)
    result = assessment.assessment(line, outcomes)
    if as_json:
        printer.finish(result, ())
    else:
        console.show(assessment_blocks(line, result, outcomes, units), result.name)
        # The reservations stand beside the verdict.
        printer.close([said for said in result.diagnostics if said.severity != "reservation"], result.defaults)
    raise typer.Exit(int(result.passed is False))


def check(
    files: LineFiles,
    in_service: InService = False,
    as_json: Json = False,
    units: Units = METRIC,
    verbose: Verbose = False,
    encoding: Encoding = None,
) -> None:
    """The verdict on unbalance alone, for one line or many."""
    from lineparams.formats.line_file import load
    from lineparams.report.unbalance_tables import file_table, verdict, worst_tables
    from lineparams.studies.electrical.unbalance import check_unbalance

    read, printer = partial(load, encoding=encoding, in_service=in_service), console.Output(units, verbose, as_json)
    if not is_one_file(files):
        raise typer.Exit(study_each(files, read, check_unbalance, file_table, printer))
    line = read(files[0])
    result = check_unbalance(line)
    printer.finish(result, [verdict(result), *worst_tables(result)], title=line.name)
    raise typer.Exit(0 if result.passed else 1)
