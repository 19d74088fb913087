"""What every model knows of its input: its name and file, its diagnostics, and the defaults that were applied."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, fields
from typing import Any, ClassVar, NamedTuple

from lineparams.reading.arguments import Makers, wrong_kind
from lineparams.reading.diagnostics import Code, Diagnostic, Diagnostics, warnings_of


class Default(NamedTuple):
    key: str
    value: str
    applies_to: str = "all"

    @property
    def could_change_a_decision(self) -> bool:
        """In the study whose result holds it."""
        return isinstance(self, _DecisiveDefault)

    def to_dict(self) -> dict[str, str | bool]:
        """As in JSON."""
        return self._asdict() | {"could_change_a_decision": self.could_change_a_decision}


class _DecisiveDefault(Default):
    """A class and no fourth field, since programs unpack a default into three."""


def weighed(defaults: Iterable[Default], decisive: Collection[str] = ()) -> tuple[Default, ...]:
    """Each once. A study names those that could change its decision by the last part of their keys."""
    is_decisive: dict[Default, bool] = {}
    for default in defaults:
        is_named = default.could_change_a_decision or default.key.rpartition(".")[2] in decisive
        is_decisive[default] = is_named or is_decisive.get(default, False)
    return tuple(_DecisiveDefault(*default) if marked else default for default, marked in is_decisive.items())


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class InputRecord:
    """A line or a rating equals only itself: whether two share their parts depends on what has been read before."""

    makers: ClassVar[Makers]

    name: str
    file: str = ""
    diagnostics: Diagnostics = ()
    defaults: tuple[Default, ...] = ()

    @property
    def warnings(self) -> tuple[str, ...]:
        return tuple(warnings_of(self.diagnostics))

    def diagnostic(self, code: Code, key: str, text: str) -> Diagnostic:
        """Of a key, from a study."""
        return Diagnostic(code, text, self.file or None, key=key or None)

    def says(self, key: str, message: str) -> str:
        """An error about a key, from a study that cannot take the model."""
        return ": ".join(part for part in (self.file, key, message) if part)

    def defaults_without(self, block: str, but: Collection[str] = ()) -> tuple[Default, ...]:
        """For a study that reads only the keys `but` of a block."""
        keys = ((default, default.key.partition(".")) for default in self.defaults)
        return tuple(default for default, (first, _, rest) in keys if first != block or rest in but)


def require_model(value: object, kind: type[InputRecord]) -> None:
    """The first thing that each public function does with its line, rating or busbar."""
    if not isinstance(value, kind):
        name = kind.makers.name
        raise wrong_kind(name.lower(), value, f"a {name}", kind.makers.hint(value))


def field_values(model: InputRecord) -> dict[str, Any]:
    return {field.name: getattr(model, field.name) for field in fields(model)}
