"""A line's circuits by their voltages. A *fence* is any circuit whose voltage is `none`, which the model holds as 0."""

from collections.abc import Sequence

from lineparams.model.line.layout import rows_by_circuit


def voltage_levels(voltages: Sequence[float]) -> list[float]:
    """Highest first. The circuits of one level share their busbars."""
    return sorted(set(voltages) - {0}, reverse=True)


def lowest_voltage(voltages: Sequence[float]) -> float:
    return min(filter(None, voltages), default=0.0)


def fences_of(voltages: Sequence[float]) -> frozenset[int]:
    return frozenset([number for number, voltage in enumerate(voltages) if not voltage])


def three_phase_circuits(phases: Sequence[str], voltages: Sequence[float]) -> dict[int, list[int]]:
    """Those that have sequence values, each with its rows in the phase matrices."""
    return {k: rows for k, rows in enumerate(rows_by_circuit(phases)) if len(rows) == 3 and voltages[k]}
