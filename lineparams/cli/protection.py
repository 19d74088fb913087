"""`lineparams relay`, `induced` and `earth-fault`."""

from pathlib import Path
from typing import Annotated

import typer
from typer import Option

from lineparams.cli import console
from lineparams.cli.options import FOR_EACH, Encoding, Json, LineFile, Plot, TableFile, Units, Verbose
from lineparams.report.unit_systems import METRIC


def relay(
    file: LineFile,
    ct: Annotated[list[str] | None, Option(metavar="RATIO", help=f"Such as 1200/5; {FOR_EACH}")] = None,
    vt: Annotated[list[str] | None, Option(metavar="RATIO", help=f"Such as 400000/100; {FOR_EACH}")] = None,
    output: Annotated[
        Path | None, Option("--output", "-o", metavar="TABLE", help="Save the fault locator's table, as .csv or .xlsx.")
    ] = None,
    as_json: Json = False,
    units: Units = METRIC,
    verbose: Verbose = False,
    encoding: Encoding = None,
) -> None:
    """Line data for distance relays and fault locators."""
    from lineparams.formats.line_file import load
    from lineparams.formats.output import write_files
    from lineparams.formats.table_writer import table_file
    from lineparams.report.relay_tables import locator_rows, relay_blocks
    from lineparams.studies.protection.relay import relay_data

    line = load(file, encoding=encoding)
    result = relay_data(line, ct=ct, vt=vt)
    files = {output: table_file(output, "Fault locator", locator_rows(result))} if output else {}
    write_files(files, line.source.hashes)
    console.Output(units, verbose, as_json).finish(result, relay_blocks(result, units), files)


def induced(
    file: LineFile,
    current: Annotated[
        list[str] | None, Option(metavar="VALUE", help=f"Of the live circuits, as '2 kA' or rated; {FOR_EACH}")
    ] = None,
    as_json: Json = False,
    units: Units = METRIC,
    verbose: Verbose = False,
    encoding: Encoding = None,
) -> None:
    """Induced values in a circuit that is out, or a fence."""
    from lineparams.formats.line_file import load
    from lineparams.report.induced_tables import induced_blocks
    from lineparams.studies.protection.induced import induced_values

    result = induced_values(load(file, encoding=encoding), current_a=current)
    console.Output(units, verbose, as_json).finish(result, induced_blocks(result, units))
    raise typer.Exit(int(result.passed is False))


def earth_fault(
    file: LineFile,
    duration: Annotated[str | None, Option(metavar="TIME", help="Such as '0.5 s', in place of the block's.")] = None,
    structures: Annotated[bool, Option("--structures", help="Add the values at every structure.")] = False,
    output: TableFile = None,
    plot: Plot = None,
    as_json: Json = False,
    units: Units = METRIC,
    verbose: Verbose = False,
    encoding: Encoding = None,
) -> None:
    """Tower potentials and the earth wires' duty in faults."""
    from lineparams.formats.line_file import load
    from lineparams.formats.output import write_files
    from lineparams.formats.table_writer import table_file
    from lineparams.model.line.protection_keys import FAULT_DURATION
    from lineparams.reading.value_types import read_option
    from lineparams.report.earth_fault_tables import earth_fault_blocks, earth_fault_rows
    from lineparams.studies.protection.earth_faults import earth_faults

    seconds = None if duration is None else read_option("--duration", FAULT_DURATION, duration)
    line = load(file, encoding=encoding)
    result = earth_faults(line, duration_s=seconds)
    files = {output: table_file(output, "Earth faults", earth_fault_rows(result))} if output else {}
    if plot:
        from lineparams.report.figures import image_bytes
        from lineparams.report.plots import plot_earth_faults

        files[plot] = image_bytes(plot_earth_faults(result, units=units), plot)
    write_files(files, line.source.hashes)
    console.Output(units, verbose, as_json).finish(result, earth_fault_blocks(result, structures, units), files)
    raise typer.Exit(int(result.passed is False))
