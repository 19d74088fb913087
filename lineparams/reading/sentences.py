"""Text that knows the quantities in it, so that it can be shown in other units without being searched."""

from typing import NamedTuple, Self


class Amount(NamedTuple):
    value: float
    unit: str  # metric
    spec: str

    def __str__(self) -> str:
        return f"{self.value:{self.spec}} {self.unit}"


class Sentence(str):
    """Reads as its metric text. Join it to other text with +, since an f-string keeps only that text."""

    parts: tuple[str | Amount, ...]

    def __new__(cls, *parts: str | Amount) -> Self:
        sentence = super().__new__(cls, "".join(map(str, parts)))
        sentence.parts = tuple(piece for part in parts for piece in getattr(part, "parts", (part,)))
        return sentence

    def __add__(self, other: str) -> "Sentence":
        return Sentence(self, other)

    def __radd__(self, other: str) -> "Sentence":
        return Sentence(other, self)


def amount(value: float, unit: str, spec: str = ".6g") -> str:
    """A quantity in a metric unit, for a sentence."""
    return Sentence(Amount(float(value), unit, spec))
