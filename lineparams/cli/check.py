"""`lineparams check`."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from lineparams.cli import console
from lineparams.cli.options import Encoding, InService, Json, Units, Verbose
from lineparams.errors import InputError
from lineparams.reading.diagnostics import Diagnostic
from lineparams.report.unit_systems import METRIC

if TYPE_CHECKING:
    from lineparams.formats.line_file import Line


def check(
    files: Annotated[
        list[Path], typer.Argument(metavar="FILE...", help="Line files, or folders of them.", show_default=False)
    ],
    in_service: InService = False,
    as_json: Json = False,
    units: Units = METRIC,
    verbose: Verbose = False,
    encoding: Encoding = None,
) -> None:
    """The verdict on unbalance alone, for one line or many."""
    from lineparams.formats.line_file import load

    read = partial(load, encoding=encoding, in_service=in_service)
    printer = console.Output(units, verbose, as_json)
    one = len(files) == 1 and not files[0].is_dir()
    raise typer.Exit(_check_one(read(files[0]), printer) if one else _check_many(files, read, printer))


def _check_one(line: "Line", printer: console.Output) -> int:
    from lineparams.report.unbalance_tables import verdict, worst_tables
    from lineparams.studies.electrical.unbalance import check_unbalance

    result = check_unbalance(line)
    printer.finish(result, [verdict(result), *worst_tables(result)], title=line.name)
    return 0 if result.passed else 1


def _check_many(paths: list[Path], read: Callable[[Path], "Line"], printer: console.Output) -> int:
    """A bad file does not stop the rest, but decides the exit status."""
    from lineparams.formats.folders import read_lines
    from lineparams.report.unbalance_tables import file_table
    from lineparams.studies.electrical.unbalance import Unbalance, check_unbalance
    from lineparams.studies.progress import no_progress

    said: list[Diagnostic] = []
    results: dict[str, Unbalance | None] = {}
    faults: dict[str, tuple[str, ...]] = {}
    with console.progress_bar("Checking") as progress:
        for file, line in read_lines(paths, read, said, progress or no_progress):
            try:
                if isinstance(line, InputError):
                    raise line
                results[str(file)] = check_unbalance(line)
            except InputError as error:
                results[str(file)], faults[str(file)] = None, error.faults
    if printer.as_json:
        entries = [
            {"file": file} | (own.to_dict() if own else {"faults": faults[file]}) for file, own in results.items()
        ]
        console.show_json(entries)
    else:
        console.show([file_table(results)])
    printer.close([*said, *(found for result in results.values() if result for found in result.diagnostics)])
    for own_faults in faults.values():
        console.complain(own_faults)
    return 2 if faults else 0 if all(own and own.passed for own in results.values()) else 1
