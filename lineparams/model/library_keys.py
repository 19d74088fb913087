"""The keys of a library file, which a line file has too."""

from typing import Annotated, Any, TypeVar

from pydantic import BeforeValidator, Field, SkipValidation

from lineparams.model.conductor import Conductor
from lineparams.model.tower import Tower
from lineparams.reading.key_blocks import KeyBlock
from lineparams.reading.value_types import Format, Text

T = TypeVar("T")


def _named_entries(value: Any) -> Any:
    if value is not None and not isinstance(value, dict):
        raise ValueError("must hold names with their keys; write each as name: {key: value}")
    return value or {}


# Entries and sections are validated one by one, so that an error in one does not hide those of the others.
_Entries = Annotated[SkipValidation[dict[str, T]], BeforeValidator(_named_entries)]


class LibraryKeys(KeyBlock):
    format: Format = Field(1, description="The version of the file format")
    name: Text = Field("", description="Default: the file's name")
    conductors: _Entries[Conductor] = Field({}, description="Conductors by name")
    towers: _Entries[Tower] = Field({}, description="Towers by name")
