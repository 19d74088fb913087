"""`lineparams calc`."""

from typing import Annotated

from typer import Option

from lineparams.cli import console
from lineparams.cli.options import BasePower, Encoding, Json, LineFile, base_power_mva


def calc(
    file: LineFile,
    sections: Annotated[bool, Option("--sections", help="Add each section's values.")] = False,
    matrices: Annotated[bool, Option("--matrices", help="Add the matrices, before and after reduction.")] = False,
    per_mile: Annotated[bool, Option("--per-mile", help="Add the values per mile.")] = False,
    per_unit: Annotated[bool, Option("--per-unit", help="Add the values per unit.")] = False,
    base_power: BasePower = None,
    as_json: Json = False,
    encoding: Encoding = None,
) -> None:
    """A line's parameters, and its verdict on unbalance."""
    from lineparams.formats.line_file import load
    from lineparams.studies.electrical.parameters import calculate

    base = base_power_mva(base_power) or (100.0 if per_unit else None)
    line = load(file, encoding=encoding)
    result = calculate(line)
    if as_json:
        console.show_json(result)
    else:
        from lineparams.report.line_summary import calc_blocks

        console.show(calc_blocks(line, result, sections, matrices, per_mile, base), result.name)
    console.warn(result.warnings)
    if as_json and (per_mile or base):
        console.warn(["--per-mile and --per-unit shape only the tables; JSON keys end in their units"])
