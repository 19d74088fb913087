"""A command's study on several line files, or on folders of them."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from lineparams.cli import console
from lineparams.errors import InputError
from lineparams.reading.diagnostics import Diagnostic

if TYPE_CHECKING:
    from lineparams.formats.line_file import Line
    from lineparams.report.blocks import Table
    from lineparams.studies.electrical.unbalance import Unbalance
    from lineparams.studies.verdict.assessment import Assessment

R = TypeVar("R", bound="Assessment | Unbalance")


def is_one_file(paths: list[Path]) -> bool:
    return len(paths) == 1 and not paths[0].is_dir()


def study_each(
    paths: list[Path],
    read: Callable[[Path], "Line"],
    study: Callable[["Line"], R],
    table: Callable[[Mapping[str, R | None]], "Table"],
    printer: console.Output,
) -> int:
    """Prints one table or JSON list, and gives the exit status. A bad file does not stop the rest, but decides that."""
    from lineparams.formats.folders import read_lines
    from lineparams.studies.progress import no_progress

    said: list[Diagnostic] = []
    results: dict[str, R | None] = {}
    errors: dict[str, tuple[str, ...]] = {}
    with console.progress_bar("Checking") as progress:
        for file, line in read_lines(paths, read, said, progress or no_progress):
            try:
                if isinstance(line, InputError):
                    raise line
                results[str(file)] = study(line)
            except InputError as error:
                results[str(file)], errors[str(file)] = None, error.faults
    if printer.as_json:
        console.show_json(
            [
                {"file": file} | (result.to_dict() if result else {"faults": errors[file]})
                for file, result in results.items()
            ]
        )
    else:
        console.show([table(results)])
    studied = list(filter(None, results.values()))
    printer.close([found for result in studied for found in result.diagnostics])
    printer._replace(verbose=True).say(said)  # a file that is passed over has no row, so it is always named
    for messages in errors.values():
        console.complain(messages)
    return 2 if errors else int(any(result.passed is False for result in studied))
