"""The columns of the cards, as the BPA EMTP reads them, and the Fortran numbers in them."""

import math
import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

WIDTH = 80
NAME_WIDTH = 6  # of a node
NAMES_ON_A_CARD = 12
BRANCH = "BRANCH  "

_REAL = re.compile(r"([+-]?(?:\d+\.?\d*|\.\d+))(?:[ED]([+-]?\d+)|([+-]\d+))?", re.ASCII | re.IGNORECASE)
_WHOLE = re.compile(r"[+-]?\d+", re.ASCII)


class Field(NamedTuple):
    first: int  # the columns count from 1
    last: int
    decimals: int | None = None  # that a number without a point implies; None for a whole number

    def cut(self, card: str) -> str:
        """Blanks within a number count for nothing."""
        return card[self.first - 1 : self.last].replace(" ", "")

    def read(self, card: str) -> float | None:
        """None if it is blank."""
        if not (text := self.cut(card)):
            return None
        if self.decimals is None and _WHOLE.fullmatch(text):
            return int(text)
        if self.decimals is not None and (match := _REAL.fullmatch(text)):
            exponent = int(match[2] or match[3] or 0) - (0 if "." in text else self.decimals)
            if math.isfinite(value := float(f"{match[1]}e{exponent}")):
                return value
        is_name = text[0].isalpha()
        hint = "$PARAMETER names are not read, so write its value" if is_name else "keep each value in its own columns"
        expected = "whole number" if self.decimals is None else "number"
        raise ValueError(f"'{text}' is not a {expected}; {hint}")

    @lru_cache(maxsize=4096)  # noqa: B019 - the fields are constants, and most values come on every card
    def write(self, value: float) -> str:
        """With as many digits as there is room for, and always with its point."""
        width = self.last - self.first + 1
        if self.decimals is None:
            return f"{value:{width}d}"
        fixed = (re.sub(r"(?<!\d)0\.(?=\d)", ".", f"{value:#.{digits}f}") for digits in range(width))
        scaled = (re.sub(r"E\+?(-?)0?", r"E\1", f"{value:#.{digits}E}") for digits in range(width))
        fitting = [text for text in (*fixed, *scaled) if len(text) <= width]
        return min(fitting, key=lambda text: round(abs(float(text) - value) / (abs(value) or 1), 12)).rjust(width)


CONDUCTOR = {
    "phase": Field(1, 3),
    "wall": Field(4, 8, 4),
    "resistance": Field(9, 16, 5),
    "reactance type": Field(17, 18),
    "reactance or GMR": Field(19, 26, 5),
    "diameter": Field(27, 34, 5),
    "x": Field(35, 42, 3),
    "height at the tower": Field(43, 50, 3),
    "height at mid-span": Field(51, 58, 3),
    "bundle spacing": Field(59, 66, 5),
    "bundle angle": Field(67, 72, 2),
    "bundle count": Field(79, 80),
}
FREQUENCY = {
    "resistivity": Field(1, 8, 2),
    "frequency": Field(9, 18, 2),
    "accuracy": Field(19, 28, 6),
    "print C": Field(30, 35),
    "print Z": Field(37, 42),
    "capacitance, not susceptance": Field(44, 44),
    "length": Field(45, 52, 3),
    "segmented": Field(58, 58),
    "interference": Field(59, 59),
    "decades": Field(60, 62),
    "punch": Field(66, 68),
    "untransposed": Field(69, 70),
}


def card_of(fields: Mapping[str, Field], values: Mapping[str, float]) -> str:
    card = ""
    for name, field in fields.items():
        if name in values:
            card = card.ljust(field.first - 1) + field.write(values[name])
    return card
