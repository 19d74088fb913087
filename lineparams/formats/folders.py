"""The line files in folders."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from lineparams.errors import InputError
from lineparams.formats.file_kinds import OtherKindError
from lineparams.formats.line_file import Line
from lineparams.reading.diagnostics import Diagnostic
from lineparams.studies.progress import Progress


def read_lines(
    paths: Sequence[Path], read: Callable[[Path], Line], said: list[Diagnostic], progress: Progress
) -> Iterator[tuple[Path, Line | InputError]]:
    """Each path that is no folder, and the YAML files directly in the others, one at a time.

    A file in a folder is passed over only if it is plainly of another kind, so that an invalid line file never is.
    """
    named, others = {path for path in paths if not path.is_dir()}, []
    files = dict.fromkeys(file for path in paths for file in ([path] if path in named else _yaml_files(path, said)))
    for number, file in enumerate(files, 1):
        try:
            line: Line | InputError = read(file)
        except InputError as error:
            line = error
        if isinstance(line, OtherKindError) and file not in named:
            others.append(file)
        else:
            yield file, line
        progress(number / len(files))
    if len(others) == len(files):
        raise InputError(f"{', '.join(map(str, paths))}: holds no line file; give a folder with .yaml line files in it")
    if others:
        names = ", ".join(map(str, others))
        said.append(Diagnostic("how_read", f"passed over as library, rating or busbar files: {names}"))


def _yaml_files(folder: Path, said: list[Diagnostic]) -> list[Path]:
    found = [file for file in folder.glob("*") if file.suffix.lower() in (".yaml", ".yml") and file.name[0] != "."]
    if not found:
        said.append(Diagnostic("missing_input", "holds no YAML file", str(folder)))
    return sorted(found)
