"""A result's values as flat rows, for a DataFrame or a spreadsheet."""

from dataclasses import fields, is_dataclass
from functools import cache
from types import NoneType, UnionType
from typing import Any, Literal, NamedTuple, get_args, get_origin

Value = str | float | int | bool | None
Record = dict[str, Value]


class _Column(NamedTuple):
    key: str
    path: tuple[str, ...]  # the attributes that lead to its value
    kind: Any  # of its value, or of each value in its dict
    is_dict: bool = False


def single_values(result: object, kind: type | None = None) -> Record:
    """Without its lists and matrices. A part's keys follow its name, and a complex number's end in _re and _im.

    The keys come from the class, `kind`, so a result or a part that is None has the same columns as any other.
    """
    record: Record = {}
    for key, path, column_kind, is_dict in _columns(kind or type(result)):
        value: Any = result
        for name in path:
            value = getattr(value, name, None)
        if is_dict:  # whose keys only the value knows
            for name, item in value.items() if value else ():
                record |= {
                    _joined(key, name, part_key): part for part_key, part in single_values(item, column_kind).items()
                }
        else:
            record[key] = column_kind(value) if column_kind in (float, str) and value is not None else value
    return record


def _joined(*names: str) -> str:
    return "_".join(filter(None, names))


@cache
def _columns(kind: Any) -> tuple[_Column, ...]:
    """Once for each class, since an export has a row for each of up to 100,000 sections."""
    if isinstance(kind, UnionType):
        [kind] = set(get_args(kind)) - {NoneType}
    if is_dataclass(kind):
        types: dict[str, Any] = {field.name: field.type for field in fields(kind)}
        return tuple(
            column._replace(key=_joined(name, column.key), path=(name, *column.path))
            for name, field_kind in types.items()
            for column in _columns(field_kind)
        )
    if kind is complex:
        return _Column("re", ("real",), float), _Column("im", ("imag",), float)
    if get_origin(kind) is dict:
        return (_Column("", (), get_args(kind)[1], is_dict=True),)
    return (_Column("", (), kind),) if kind in (str, float, int, bool) or get_origin(kind) is Literal else ()
