"""`lineparams sweep`."""

from typing import Annotated

from typer import Option

from lineparams.cli import console
from lineparams.cli.options import (
    Encoding,
    From,
    InService,
    Json,
    LineFile,
    Log,
    Plot,
    Points,
    TableFile,
    To,
    Units,
    Verbose,
    needs,
    range_ends,
    spaced,
)
from lineparams.errors import InputError
from lineparams.report.unit_systems import METRIC

_INPUTS = (
    "frequency, earth_resistivity, temperature, sag, earth_wire_sag, current, length, sending_short_circuit_power or "
    "receiving_short_circuit_power."
)


def sweep(
    file: LineFile,
    vary: Annotated[str | None, Option(metavar="INPUT", help=_INPUTS)] = None,
    from_: From = None,
    to: To = None,
    points: Points = None,
    log: Log = False,
    uncertain: Annotated[
        bool, Option("--uncertain", help="Sample the ranges of the file's uncertainty block.")
    ] = False,
    samples: Annotated[int | None, Option(metavar="N", help="In place of the block's.")] = None,
    seed: Annotated[int | None, Option(metavar="N", help="In place of the block's.")] = None,
    output: TableFile = None,
    plot: Plot = None,
    in_service: InService = False,
    as_json: Json = False,
    units: Units = METRIC,
    verbose: Verbose = False,
    encoding: Encoding = None,
) -> None:
    """One input over a range, or uncertain inputs.

    \b
    lineparams sweep line.yaml --vary length --from '20 km' --to '300 km'
    lineparams sweep line.yaml --uncertain
    """
    from lineparams.formats.line_file import load
    from lineparams.formats.output import write_files
    from lineparams.formats.table_writer import table_file
    from lineparams.report import study_tables as tables
    from lineparams.studies.sweeps import one_input, uncertainty

    if bool(vary) == uncertain:
        raise InputError("give either --vary INPUT with --from and --to, or --uncertain; see `lineparams sweep --help`")
    needs("--vary", vary, from_=from_, to=to, points=points, log=log)
    needs("--uncertain", uncertain, samples=samples, seed=seed)
    line = load(file, encoding=encoding, in_service=in_service)
    result: one_input.Sweep | uncertainty.Uncertainty
    with console.progress_bar("Sweeping" if vary else "Sampling") as progress:
        if vary:
            result = one_input.sweep(line, progress=progress, **_values(vary, from_, to, points, log))
            blocks, rows = tables.sweep_blocks(result, units), tables.sweep_rows(result)
        else:
            result = uncertainty.sample_uncertainty(line, samples=samples, seed=seed, progress=progress)
            blocks, rows = tables.uncertainty_blocks(result, units), tables.uncertainty_rows(result)
    files = {output: table_file(output, "Sweep", rows)} if output else {}
    if plot:
        from lineparams.report.figures import image_bytes
        from lineparams.report.study_plots import plot_sweep, plot_uncertainty

        files[plot] = image_bytes(
            plot_sweep(result, units=units) if isinstance(result, one_input.Sweep) else plot_uncertainty(result), plot
        )
    write_files(files, line.source.hashes)
    console.Output(units, verbose, as_json).finish(result, blocks, files)


def _values(vary: str, first: str | None, last: str | None, points: int | None, log: bool) -> dict[str, list[float]]:
    from lineparams.reading.names import suggestion
    from lineparams.reading.value_types import read_option
    from lineparams.studies.sweeps.variants import INPUTS

    name = vary.lower().replace("-", "_")
    if name not in INPUTS:
        raise InputError(f"--vary: '{vary}' cannot be swept; {suggestion(name, INPUTS)}")
    key, bounds, _ = INPUTS[name]
    low, high = (bounds.kind.in_usual_unit(read_option(flag, bounds, text)) for flag, text in range_ends(first, last))
    return {key: spaced(low, high, points, log)}
