"""Writing files: whole or not at all, and never over an input."""

import os
import secrets
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from lineparams.errors import InputError


def write_files(contents: Mapping[Path, str | bytes], inputs: Iterable[Path] = ()) -> None:
    """Each file is written beside its place and moved there once all are complete. Missing folders are made."""
    drafts: dict[Path, Path] = {}
    path, inputs = Path(), list(inputs)
    try:
        for path in contents:
            if path.exists() and any(source.exists() and path.samefile(source) for source in inputs):
                raise InputError(f"{path}: is an input, and is never overwritten; choose another name")
            if path.exists() and not path.is_file():
                raise InputError(f"{path}: is not an ordinary file; give the name of a file to write")
        for path, content in contents.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            drafts[path] = path.resolve().with_name(f".{secrets.token_hex(6)}.part")
            drafts[path].write_bytes(content.encode() if isinstance(content, str) else content)
        for path, draft in drafts.items():
            draft.replace(path.resolve())
    except OSError as error:
        raise InputError(f"{path}: cannot be written ({error.strerror}); choose another place") from None
    finally:
        for draft in drafts.values():
            with suppress(OSError):
                draft.unlink()


def suffix_of(path: str | os.PathLike[str], *allowed: str) -> str:
    suffix = Path(path).suffix.lower()
    if suffix not in allowed:
        raise InputError(f"{path}: the name must end in {' or '.join(allowed)}")
    return suffix
