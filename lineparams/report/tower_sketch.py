"""A tower's numbered positions, drawn in text."""

from itertools import pairwise

from lineparams.model.tower import Tower
from lineparams.report.unit_systems import UnitSystem

_HALF_WIDTH = 26  # columns
_HEIGHT = 10  # rows


def tower_sketch(tower: Tower, units: UnitSystem) -> list[str]:
    """Roughly to scale; labels that would touch are moved apart, and keep their order."""
    labelled = [
        (position, f"{c}.{p}") for c, circuit in enumerate(tower.circuits, 1) for p, position in enumerate(circuit, 1)
    ]
    labelled += [(position, f"E{number}") for number, position in enumerate(tower.earth_wires, 1)]
    levels = sorted({position.y for position, _ in labelled}, reverse=True)
    reach = max(abs(position.x) for position, _ in labelled)
    metres_a_row = max((levels[0] - levels[-1]) / _HEIGHT, 2 * reach / _HALF_WIDTH, 1e-3)
    mast = f"{'':>9}  {'':>{_HALF_WIDTH + 1}}|"
    rows = ["2.1 is circuit 2, position 1: the first letter of that circuit's phasing hangs there.", ""]
    for level, below in pairwise([*levels, levels[-1] - 2 * metres_a_row]):
        text = ""
        for x, label in sorted((position.x, label) for position, label in labelled if position.y == level):
            column = _HALF_WIDTH + 1 + round(2 * x / metres_a_row) - len(label) // 2
            text = text.ljust(column) + label if column > len(text) or not text else f"{text} {label}"
        text = text.ljust(_HALF_WIDTH + 2)
        if text[_HALF_WIDTH + 1] == " ":
            text = f"{text[: _HALF_WIDTH + 1]}|{text[_HALF_WIDTH + 2 :]}"
        rows += [f"{units['m'].text(level, '.2f'):>9}  {text}", *[mast] * (round((level - below) / metres_a_row) - 1)]
    return rows
