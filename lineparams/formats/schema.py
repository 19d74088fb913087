"""JSON Schemas of the file formats, for completion in editors."""

from typing import Any, Literal

from pydantic.json_schema import GenerateJsonSchema

from lineparams.model.library_keys import LibraryKeys
from lineparams.model.line.line_keys import LineKeys
from lineparams.model.thermal.busbar import BusbarKeys
from lineparams.model.thermal.rating import RatingKeys
from lineparams.reading.key_blocks import KeyBlock

_BLOCKS: dict[str, type[KeyBlock]] = {
    "line": LineKeys,
    "rating": RatingKeys,
    "busbar": BusbarKeys,
    "library": LibraryKeys,
}


class _ForEditors(GenerateJsonSchema):
    def default_schema(self, schema: Any) -> Any:
        """Without the default, which is in SI and not as a user writes it. The description gives it."""
        return self.generate_inner(schema["schema"])

    def field_title_should_be_set(self, schema: Any) -> Literal[False]:
        return False


def json_schema(kind: str) -> dict[str, Any]:
    schema = _BLOCKS[kind].model_json_schema(schema_generator=_ForEditors)
    return {"$schema": _ForEditors.schema_dialect} | schema | {"title": f"lineparams {kind} file"}
