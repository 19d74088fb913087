"""Surveyors' distances: chainages such as 1+077.5, and how finely a distance is written."""

import re
from typing import Any, NamedTuple

from lineparams.reading import units
from lineparams.reading.numbers import last_digit, plain_text, split_number
from lineparams.reading.value_types import Quantity, Scalar, scalar_text

_PREFIX = r"(?:(?P<prefix>km|k|pk|ch|sta|stn)[.: ]*)?"
_WITH_PLUS = re.compile(
    rf"{_PREFIX}(?P<whole>-?\d+) ?\+ ?(?P<rest>\d+)(?:[.,](?P<decimals>\d+))? ?(?P<unit>\D*)", re.IGNORECASE | re.ASCII
)
# For each unit: what stands after the plus sign, and in how many digits. 12+34.56 ft are hundreds of feet and feet.
_AFTER_THE_PLUS = {"ft": ("ft", 2), "m": ("m", 3), "km": ("m", 3)}


def without_plus(text: str, unit: str = "") -> str:
    """`1+077.5 m` as `1077.5 m`, and any other text as it is. `unit` is that of its column."""
    match = _WITH_PLUS.fullmatch(plain_text(text))
    if match is None:
        return text
    in_kilometres = (match["prefix"] or "").lower() in ("km", "k", "pk")
    found = units.LENGTH.find(match["unit"].strip() or unit or ("km" if in_kilometres else ""))
    if found not in _AFTER_THE_PLUS:
        hint = 'write the unit after it, or for a table add it as in columns: {chainage: "Station [ft]"}'
        raise ValueError(f"has a plus sign, but is not in m or ft; {hint}")
    small, digits = _AFTER_THE_PLUS[found]
    if len(match["rest"]) != digits:
        forms = "1+077.5 for 1077.5 m, and 12+34.56 for 1234.56 ft"
        raise ValueError(
            f"needs {digits} digits after its plus sign to be in {found}; check the unit, or write {forms}"
        )
    sign = "-" if match["whole"].startswith("-") else ""
    decimals = f".{match['decimals']}" if match["decimals"] else ""
    return f"{sign}{int(match['whole'].lstrip('-') + match['rest'])}{decimals} {small}"


class Rounded(NamedTuple):
    value: float
    step: float  # what its last digit is worth


EMPTY = Rounded(0.0, 0.0)


class Surveyed(Scalar):
    """A distance with its rounding. The span beyond a line's end `may_be_empty`."""

    def __init__(self, low: float, high: float, may_be_empty: bool = False) -> None:
        self._bounds, self._may_be_empty = Quantity(units.LENGTH, low, high), may_be_empty

    def read(self, value: object) -> Rounded:
        if self._may_be_empty and value in (None, ""):
            return EMPTY
        text = without_plus(scalar_text(value))
        distance = self._bounds.read(text)
        number, unit = split_number(text) or ("0", "")
        return Rounded(distance, units.LENGTH.to_si(last_digit(number), units.LENGTH.find(unit) or "m"))

    def schema(self) -> dict[str, Any]:
        return {"anyOf": [self._bounds.schema(), {"type": "null"}]} if self._may_be_empty else self._bounds.schema()
