"""What every model knows of its input: its name and file, its warnings, and the defaults that were applied."""

from collections.abc import Collection
from dataclasses import dataclass, fields
from typing import Any, ClassVar, NamedTuple

from lineparams.reading.arguments import Makers, wrong_kind


class Default(NamedTuple):
    key: str
    value: str
    applies_to: str = "all"


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class InputRecord:
    """A line or a rating equals only itself: whether two share their parts depends on what has been read before."""

    makers: ClassVar[Makers]

    name: str
    file: str = ""
    warnings: tuple[str, ...] = ()
    defaults: tuple[Default, ...] = ()

    def says(self, key: str, message: str) -> str:
        """A message about a key, from a study that finds fault with the model."""
        return ": ".join(part for part in (self.file, key, message) if part)

    def defaults_without(self, block: str, but: Collection[str] = ()) -> tuple[Default, ...]:
        """For a study that reads only the keys `but` of a block."""
        keys = ((own, own.key.partition(".")) for own in self.defaults)
        return tuple(own for own, (first, _, rest) in keys if first != block or rest in but)


def require_model(value: object, kind: type[InputRecord]) -> None:
    """The first thing that each public function does with its line, rating or busbar."""
    if not isinstance(value, kind):
        name = kind.makers.name
        raise wrong_kind(name.lower(), value, f"a {name}", kind.makers.hint(value))


def field_values(model: InputRecord) -> dict[str, Any]:
    return {field.name: getattr(model, field.name) for field in fields(model)}
