"""The types of the values in a file: each reads what a user wrote, and describes itself for the JSON Schema."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, Any, TypeVar

from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic_core import core_schema

from lineparams.errors import InputError
from lineparams.reading import units
from lineparams.reading.names import NONE, is_none, suggestion
from lineparams.reading.phrases import counted
from lineparams.reading.units import Kind, read_quantity
from lineparams.version import FORMAT

T = TypeVar("T")


def scalar_text(value: object) -> str:
    if isinstance(value, str) and (text := value.strip()):
        return text
    if value is None or isinstance(value, str):
        raise ValueError("has no value; write one, or remove the key")
    raise ValueError(f"takes a single value, not a {'mapping' if isinstance(value, Mapping) else 'list'}")


class Scalar:
    """Annotates a field that holds one value."""

    def read(self, value: object) -> Any:
        return scalar_text(value)

    def schema(self) -> dict[str, Any]:
        return {"type": ["string", "number", "boolean"]}

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(self.read)

    def __get_pydantic_json_schema__(self, schema: Any, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return self.schema()


@dataclass(frozen=True)
class Quantity(Scalar):
    """A number and its unit, within bounds beyond which it can only be a mistake. `words` stand for values."""

    kind: Kind
    low: float
    high: float
    words: tuple[str, ...] = ()
    if_not_positive: str = ""  # a sentence on what such a value may have been meant for

    def read(self, value: object) -> Any:
        text = scalar_text(value)
        if self.words and text.lower() in self.words:
            return text.lower()
        number = read_quantity(text, self.kind)
        if not self.low <= number <= self.high:
            hint = "above zero" if number <= 0 < self.low and self.kind is not units.NUMBER else self.range
            meant = f". {self.if_not_positive}" if self.if_not_positive and number <= 0 else ""
            raise ValueError(f"{text} is out of range; write a value {hint}{meant}")
        return number

    @property
    def range(self) -> str:
        return f"from {self.kind.show(self.low)} to {self.kind.show(self.high)}"

    def schema(self) -> dict[str, Any]:
        if self.kind is units.NUMBER:
            return {"type": ["number", "string"], "minimum": self.low, "maximum": self.high}
        written = {"type": "string", "examples": [f"1 {self.kind.usual}", *self.words]}
        return {"anyOf": [written, {"const": 0}]} if self.low <= 0 and not self.kind.zeros else written


@dataclass(frozen=True)
class ZeroIfNone(Scalar):
    """A quantity above zero, or `none`, which gives 0. With `or_zero`, a written zero does so too."""

    quantity: Quantity
    or_zero: bool = False

    def read(self, value: object) -> Any:
        text = scalar_text(value)
        is_zero = self.or_zero and text[0] in "0." and read_quantity(text, self.quantity.kind) == 0
        return 0.0 if is_zero or is_none(text) else self.quantity.read(text)

    def schema(self) -> dict[str, Any]:
        return {"anyOf": [self.quantity.schema(), {"enum": [NONE, 0] if self.or_zero else [NONE]}]}


@dataclass(frozen=True)
class Whole(Scalar):
    low: int
    high: int

    def read(self, value: object) -> int:
        number = Quantity(units.NUMBER, self.low, self.high).read(value)
        if number != int(number):
            raise ValueError(f"{number:g} is not a whole number; write one from {self.low} to {self.high}")
        return int(number)

    def schema(self) -> dict[str, Any]:
        return {"type": "integer", "minimum": self.low, "maximum": self.high}


class Choice(Scalar):
    def __init__(self, *names: str) -> None:
        self.names = names

    def read(self, value: object) -> Any:
        text = scalar_text(value)
        name = text.lower().replace("_", "-").replace(" ", "-")
        for spelling in (name, name.replace("-", "")):
            if spelling in self.names:
                return spelling
        raise ValueError(f"'{text}' is not known; {suggestion(text, self.names)}")

    def schema(self) -> dict[str, Any]:
        return {"enum": list(self.names)}


class Parsed(Scalar):
    """Text that a function turns into a value."""

    def __init__(self, parse: Callable[[str], Any], **schema: Any) -> None:
        self._parse, self._schema = parse, schema

    def read(self, value: object) -> Any:
        return self._parse(scalar_text(value))

    def schema(self) -> dict[str, Any]:
        return dict(self._schema) or super().schema()


def read_option(name: str, scalar: Scalar, value: object) -> Any:
    """A flag or an argument, by the rules of a key."""
    try:
        return scalar.read(str(value))
    except ValueError as error:
        raise InputError(f"{name}: {error}") from None


def read_for_each(name: str, scalar: Scalar, values: Sequence[object], circuits: int) -> tuple[Any, ...]:
    """A flag or an argument with one value, or one for each circuit."""
    read = tuple(read_option(name, scalar, value) for value in values)
    if len(read) not in (1, circuits):
        raise InputError(f"{name}: the line has {counted(circuits, 'circuit')}; give one value, or one for each")
    return read * (circuits // len(read))


class _OneOrList:
    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        return core_schema.no_info_before_validator_function(self._as_list, handler(source))

    def __get_pydantic_json_schema__(self, schema: Any, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        many = handler(schema)
        return {"anyOf": [many["items"], many]}

    @staticmethod
    def _as_list(value: object) -> object:
        return value if isinstance(value, list) else [value]


def _yes_or_no(text: str) -> bool:
    """A DataFrame makes floats of a column of 0 and 1 that has gaps."""
    if text.lower() in ("true", "yes", "y", "on", "1", "1.0", "x"):
        return True
    if text.lower() in ("false", "no", "n", "off", "0", "0.0", "-"):
        return False
    raise ValueError(f"'{text}' is neither yes nor no; write true or false")


def _known_format(text: str) -> int:
    number = Whole(1, 10**9).read(text)
    if number > FORMAT:
        raise ValueError(f"this file has format {number}, and this lineparams reads up to {FORMAT}; upgrade lineparams")
    return number


KNOWN_FORMAT = Parsed(_known_format, type="integer", minimum=1, maximum=FORMAT)
FLAG = Parsed(_yes_or_no, type=["boolean", "string"])

Each = Annotated[tuple[T, ...], _OneOrList()]  # one value for all, or a list with one each
Text = Annotated[str, Scalar()]
Flag = Annotated[bool, FLAG]
Columns = dict[str, Text]  # a key, and the heading of its column in a table
Format = Annotated[int, KNOWN_FORMAT]
