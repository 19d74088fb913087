"""`lineparams calc`."""

from typing import Annotated

from typer import Option

from lineparams.cli import console
from lineparams.cli.options import BasePower, Encoding, InService, Json, LineFile, Units, Verbose, base_power_mva
from lineparams.errors import InputError
from lineparams.reading.diagnostics import Diagnostic
from lineparams.report.unit_systems import METRIC


def calc(
    file: LineFile,
    sections: Annotated[bool, Option("--sections", help="Add each section's values.")] = False,
    matrices: Annotated[bool, Option("--matrices", help="Add the matrices, before and after reduction.")] = False,
    per_mile: Annotated[bool, Option("--per-mile", help="Add the values per mile.")] = False,
    per_unit: Annotated[bool, Option("--per-unit", help="Add the values per unit.")] = False,
    base_power: BasePower = None,
    phasors: Annotated[bool, Option("--phasors", help="Add the voltages and currents at both ends.")] = False,
    state: Annotated[
        str | None, Option(metavar="NAME", help="The case or state of the phasors. Default: that which decides.")
    ] = None,
    in_service: InService = False,
    as_json: Json = False,
    units: Units = METRIC,
    verbose: Verbose = False,
    encoding: Encoding = None,
) -> None:
    """A line's parameters, and its verdict on unbalance."""
    from lineparams.formats.line_file import load
    from lineparams.report.blocks import Block
    from lineparams.studies.electrical.parameters import calculate
    from lineparams.studies.prepared.prepared_line import prepare

    base = base_power_mva(base_power) or (100.0 if per_unit else None)
    line = prepare(load(file, encoding=encoding, in_service=in_service))
    result = calculate(line)
    at_the_ends: list[Block] = []
    if phasors or state:
        from lineparams.report.phasor_tables import PHASORS_NOTE, phasor_tables

        if result.unbalance is None:
            raise InputError(line.says("unbalance", "is missing, and the phasors need its load; add the block"))
        at_the_ends = [*phasor_tables(result.unbalance, state), PHASORS_NOTE]
    printer = console.Output(units, verbose, as_json)
    blocks: list[Block] = []
    if not as_json:  # which needs none of the tables' modules
        from lineparams.report.line_summary import calc_blocks

        blocks = [*calc_blocks(line, result, sections, matrices, per_mile, base, units), *at_the_ends]
    printer.finish(result, blocks)
    if as_json and (per_mile or base):
        printer.say(
            [Diagnostic("not_used", "--per-mile and --per-unit shape only the tables; JSON keys end in their units")]
        )
