"""The keys of a whole input, from a file or from a caller."""

from collections.abc import Mapping
from typing import Any

from lineparams.errors import InputError
from lineparams.reading.file_limits import MAX_NESTING
from lineparams.reading.place import Place
from lineparams.reading.value_types import KNOWN_FORMAT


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


def given_document(data: Mapping[str, Any]) -> Place:
    """A caller's mapping, copied so that later changes to it do not reach the model."""
    return checked_document(Place(_copied(data, 0)))


def _copied(value: Any, depth: int) -> Any:
    if depth > MAX_NESTING:
        raise InputError(f"the mapping is nested deeper than the limit of {MAX_NESTING} levels; flatten it")
    if isinstance(value, Mapping):
        return {str(key): _copied(item, depth + 1) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_copied(item, depth + 1) for item in value]
    return None if value is None else str(value)
