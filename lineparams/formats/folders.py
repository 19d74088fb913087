"""Finding the line files in folders."""

from collections.abc import Sequence
from pathlib import Path

from lineparams.errors import InputError
from lineparams.formats.file_kinds import kind_of, read_document
from lineparams.reading.text import Reader


def line_files(paths: Sequence[Path], encoding: str | None) -> tuple[list[Path], list[str]]:
    """Each path that is no folder, and the YAML files directly in the others; and warnings of what was passed over."""
    files, others, warnings = list[Path](), list[Path](), []
    for path in paths:
        if not path.is_dir():
            files.append(path)
            continue
        found = sorted(
            file for file in path.glob("*") if file.suffix.lower() in (".yaml", ".yml") and file.name[0] != "."
        )
        for file in found:
            (others if _is_other_kind(file, encoding) else files).append(file)
        if not found:
            warnings.append(f"{path}: holds no YAML file")
    if not files:
        raise InputError(f"{', '.join(map(str, paths))}: holds no line file; give a folder with .yaml line files in it")
    if others:
        warnings.append(f"passed over as library, rating or busbar files: {', '.join(map(str, others))}")
    return list(dict.fromkeys(files)), warnings


def _is_other_kind(file: Path, encoding: str | None) -> bool:
    """Only if it plainly is, so that a faulty line file is never passed over."""
    try:
        return kind_of(read_document(file, Reader(encoding))) not in (None, "line")
    except InputError:
        return False
