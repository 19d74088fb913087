"""A result's values as flat rows, for a DataFrame or a spreadsheet."""

from collections.abc import Iterator
from dataclasses import fields, is_dataclass
from types import NoneType, UnionType
from typing import Any, Literal, get_args, get_origin

Value = str | float | int | bool | None
Record = dict[str, Value]


def single_values(result: object, kind: type | None = None) -> Record:
    """Without its lists and matrices. A part's keys follow its name, and a complex number's end in _re and _im.

    The keys come from the class, `kind`, so a result or a part that is None has the same columns as any other.
    """
    return {key.removeprefix("_"): value for key, value in _flattened("", result, kind or type(result))}


def _flattened(key: str, value: Any, kind: Any) -> Iterator[tuple[str, Value]]:
    if isinstance(kind, UnionType):
        [kind] = set(get_args(kind)) - {NoneType}
    if is_dataclass(kind):
        for field in fields(kind):
            yield from _flattened(f"{key}_{field.name}", getattr(value, field.name, None), field.type)
    elif get_origin(kind) is dict:
        for name, item in value.items() if value else ():
            yield from _flattened(f"{key}_{name}", item, get_args(kind)[1])
    elif kind is complex:
        yield from ((f"{key}_{mark}", getattr(value, part, None)) for mark, part in (("re", "real"), ("im", "imag")))
    elif kind in (str, float, int, bool) or get_origin(kind) is Literal:
        yield key, float(value) if kind is float and value is not None else value
