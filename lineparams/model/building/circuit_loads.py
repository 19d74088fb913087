"""A current or a power for each circuit, of which a fence has none."""

from collections.abc import Sequence
from typing import TypeVar

from lineparams.reading.findings import Findings
from lineparams.reading.key_blocks import one_each
from lineparams.reading.place import Place

T = TypeVar("T")
RATED_NEEDS_A_RATING = "rated needs a rating block; add one, or give a current"


def check_rated(currents: Sequence[float | str], place: Place, root: Place, findings: Findings) -> None:
    if "rated" in currents and root.at("rating").value is None:
        findings.fault(place, RATED_NEEDS_A_RATING)


def circuit_loads(
    written: Sequence[T], voltages: Sequence[float], place: Place, findings: Findings, hint: str = ""
) -> tuple[T | float, ...] | None:
    """With 0 for a fence. None if nothing is written, or after a fault. `hint` follows the refusal of a zero."""
    loads = one_each(written, len(voltages), "circuit", place, findings) if written else None
    for number, (load, voltage) in enumerate(zip(loads or (), voltages, strict=False)):
        if voltage and not load:
            message = f"is zero, which only a circuit without a voltage can have; write a value above zero{hint}"
            findings.fault(place.at(number) if isinstance(place.value, list) else place, message)
        elif load and not voltage and isinstance(place.value, list):
            findings.warn(place, f"that of circuit {number + 1} is not used, since it has no voltage; write none")
    return loads and tuple(load if voltage else 0.0 for load, voltage in zip(loads, voltages, strict=True))
