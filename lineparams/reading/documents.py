"""The keys of a whole input, from a file or from a caller."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from lineparams.errors import InputError
from lineparams.reading.arguments import Makers, wrong_kind
from lineparams.reading.file_limits import MAX_NESTING
from lineparams.reading.place import Place
from lineparams.reading.value_types import KNOWN_FORMAT

# How the missing values of numpy, pandas and decimal print, which spares importing them.
_MISSING = frozenset(("nan", "NaN", "<NA>", "NaT", "--"))
_EMPTY_CELL = object()


def checked_document(document: Place) -> Place:
    """A newer format is refused before its keys are: they may be right for it."""
    if not isinstance(document.value, Mapping):
        raise InputError(document.says("holds no keys; write them as `key: value`, or start from `lineparams init`"))
    if "format" in document.value:
        place = document.at("format")
        try:
            KNOWN_FORMAT.read(place.value)
        except ValueError as error:
            raise InputError(place.says(str(error))) from None
    return document


def given_document(data: Mapping[str, Any], makers: Makers) -> Place:
    """A caller's mapping, copied so that later changes to it do not reach the model."""
    if not isinstance(data, Mapping):
        raise wrong_kind("data", data, "a dict of keys", makers.hint(data))
    return checked_document(Place(plain_copy(data)))


def plain_copy(value: Any, key: str = "", depth: int = 0, in_row: bool = False) -> Any:
    """As dicts, lists and text, without the keys whose value is missing.

    An entry of a list may be a table's row, in which a block is missing if all its cells are. Elsewhere such a block
    stays, to be refused for what it lacks.
    """
    if depth > MAX_NESTING:
        raise InputError(f"the mapping is nested deeper than the limit of {MAX_NESTING} levels; flatten it")
    if value is None or type(value) is str:
        return value
    if isinstance(value, dict | Mapping):
        copy = {}
        for name, item in value.items():
            copied = plain_copy(item, name, depth + 1, in_row)
            if copied is not None and copied is not _EMPTY_CELL and not (in_row and copied == {} and item):
                copy[str(name)] = copied
        return copy
    if isinstance(value, list | tuple) or (isinstance(value, np.ndarray) and value.ndim):
        return ["" if (copied := plain_copy(item, key, depth + 1, True)) is _EMPTY_CELL else copied for item in value]
    if isinstance(value, Iterator) or (hasattr(value, "to_dict") and hasattr(value, "shape")):
        hint = 'give lists and dicts, as to_dict("records") makes of a DataFrame'
        raise wrong_kind(str(key), value, "a value, a list or a dict", hint)
    return _EMPTY_CELL if (text := str(value)) in _MISSING and not isinstance(value, str) else text
