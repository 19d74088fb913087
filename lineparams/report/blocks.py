"""The pieces that the terminal and the page are both made of."""

import cmath
import math
import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple


class Table(NamedTuple):
    """Plain text throughout. A heading's second line is its unit. The first `labels` columns are not numbers."""

    title: str
    headings: Sequence[str]
    rows: Sequence[Sequence[str]]
    labels: int = 1


class Verdict(NamedTuple):
    passed: bool
    text: str
    is_doubtful: bool = False  # though it has passed: it fails in service, or has reservations

    @property
    def tone(self) -> str:
        return "fail" if not self.passed else "caution" if self.is_doubtful else "pass"


class Points(NamedTuple):
    title: str
    points: Sequence[str]


class Caution(NamedTuple):
    """A paragraph that stands out."""

    text: str


Block = Table | Verdict | Points | Caution | str


def figure(value: float | None, digits: int = 4) -> str:
    """To significant digits, without an exponent at everyday sizes."""
    if value is None:
        return "-"
    if value == 0 or not 1e-5 <= abs(value) < 1e7:
        return f"{value:.{digits}g}"
    return f"{value:.{max(0, digits - 1 - math.floor(math.log10(abs(float(f'{value:.{digits}g}')))))}f}"


def each(values: Iterable[float | str | None], digits: int = 6) -> str:
    """One for each circuit or wire; or one for all, if they are alike."""
    texts = [f"{value:.{digits}g}" if isinstance(value, float) else str(value or "-") for value in values]
    return " | ".join(texts if len(set(texts)) > 1 else texts[:1]) or "-"


def polar(value: complex | None) -> str:
    return "-" if value is None else f"{figure(abs(value))} at {math.degrees(cmath.phase(value)):.1f}°"


def left_out_points(left_out: Sequence[str]) -> Points:
    return Points("Left out by the model:", left_out)


def percent(value: float | None) -> str:
    return "-" if value is None else f"{value:.3f}"


def unbroken(text: str) -> str:
    """With no-break spaces that keep a number with its unit or noun."""
    return re.sub(
        r"(?<=\d) (?=(%|A|kA|kV|V|km|mi|m|ft|s|K|Ω|°C|°F|kA²s)\W)|(?<=circuit) (?=\d)|(?<= x) (?==)|(?<= x =) ",
        "\u00a0",
        text,
    )


def outcome(passed: bool | None, passed_in_service: bool) -> str:
    if passed is None:
        return "-"
    return "FAIL" if not passed else "pass" if passed_in_service else "pass, but FAILS in service"
