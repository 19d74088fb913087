"""A caller's argument of the wrong kind, and what to call to get the right one."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import NamedTuple

from lineparams.errors import InputError


class Makers(NamedTuple):
    """A public class, and the functions that make one."""

    name: str
    from_path: str
    from_dict: str

    def hint(self, value: object) -> str:
        by_path, by_dict = f"{self.from_path}(path)", f"{self.from_dict}(data)"
        call = by_path if _is_path(value) else by_dict if isinstance(value, Mapping) else f"{by_path} or {by_dict}"
        return f"call {call} to get a {self.name}"


class WrongKindError(InputError, TypeError):
    """Bad input like any other, and what Python programs expect of a wrong type."""


def wrong_kind(argument: str, value: object, wanted: str, hint: str) -> WrongKindError:
    given = "a path" if _is_path(value) else "None" if value is None else f"of type {type(value).__name__}"
    return WrongKindError(f"{argument}: must be {wanted}, but is {given}; {hint}")


def given_path(path: str | os.PathLike[str], makers: Makers) -> Path:
    if not _is_path(path):
        raise wrong_kind("path", path, "a path", makers.hint(path))
    return Path(path)


def one_or_many(value: object) -> list[object]:
    """The values of a list, a tuple or an array; or the one that is given."""
    if isinstance(value, str) or not isinstance(value, Iterable) or getattr(value, "ndim", 1) == 0:
        return [value]
    return list(value)


def _is_path(value: object) -> bool:
    return isinstance(value, str | os.PathLike)
