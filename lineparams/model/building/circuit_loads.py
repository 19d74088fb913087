"""A current or a power for each circuit, of which a fence has none."""

from collections.abc import Sequence
from typing import TypeVar

from lineparams.errors import InputError
from lineparams.model.line.line_model import LineModel
from lineparams.reading.arguments import one_or_many
from lineparams.reading.findings import Findings
from lineparams.reading.key_blocks import one_each
from lineparams.reading.place import Place
from lineparams.reading.value_types import Scalar, read_for_each

T = TypeVar("T")
_RATED_NEEDS_A_RATING = "rated needs a rating block; add one, or give a current"


def check_rated(currents: Sequence[float | str], place: Place, root: Place, findings: Findings) -> None:
    if "rated" in currents and root.at("rating").value is None:
        findings.error(place, _RATED_NEEDS_A_RATING)


def given_currents(line: LineModel, scalar: Scalar, current_a: object) -> tuple[float | str, ...]:
    """A caller's amperes or a flag's texts, in place of the file's."""
    texts = [current if isinstance(current, str) else f"{current} A" for current in one_or_many(current_a)]
    read = read_for_each("current", scalar, texts, len(line.voltages))
    if "rated" in read and line.rating is None:
        raise InputError(line.says("current", _RATED_NEEDS_A_RATING))
    return tuple(current if voltage else 0.0 for current, voltage in zip(read, line.voltages, strict=True))


def circuit_loads(
    written: Sequence[T], voltages: Sequence[float], place: Place, findings: Findings, hint: str = ""
) -> tuple[T | float, ...] | None:
    """With 0 for a fence. None if nothing is written, or after an error. `hint` follows the refusal of a zero."""
    loads = spread_over_circuits(written, voltages, place, findings)
    for number, (load, voltage) in enumerate(zip(loads or (), voltages, strict=False)):
        if voltage and not load:
            message = f"is zero, which only a circuit without a voltage can have; write a value above zero{hint}"
            findings.error(place.at(number) if isinstance(place.value, list) else place, message)
    return loads


def spread_over_circuits(
    written: Sequence[T], voltages: Sequence[float], place: Place, findings: Findings
) -> tuple[T | float, ...] | None:
    """As `circuit_loads`, where any circuit may have 0."""
    values = one_each(written, len(voltages), "circuit", place, findings) if written else None
    for number, (value, voltage) in enumerate(zip(values or (), voltages, strict=False), 1):
        if value and not voltage and isinstance(place.value, list):
            findings.warn(
                place, "not_used", f"that of circuit {number} is not used, since it has no voltage; write none"
            )
    return values and tuple(value if voltage else 0.0 for value, voltage in zip(values, voltages, strict=True))
