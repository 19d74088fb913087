"""The towers of an imported line, each written once."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from lineparams.formats.imported.wires import Keys, Wire, length_text
from lineparams.reading.names import folded

_Point = tuple[int, int]  # in tenths of a millimetre, from the height of the lowest position
_Outline = tuple[tuple[frozenset[_Point], ...], frozenset[_Point], bool]


class Placed(NamedTuple):
    tower: str
    extension: float
    circuits: list[list[Wire]]  # in the order of the tower's positions
    earth_wires: list[Wire]


class _Known(NamedTuple):
    name: str
    lowest: float
    order: dict[_Point, int]


class Names:
    """Each is given out once, in whatever case, and after that with a number."""

    def __init__(self) -> None:
        self._uses: Counter[str] = Counter()

    def unused(self, name: str) -> str:
        self._uses[folded(name)] += 1
        count = self._uses[folded(name)]
        return name if count == 1 else self.unused(f"{name} ({count})")


class Towers:
    def __init__(self) -> None:
        self.keys: dict[str, Keys] = {}
        self._known: dict[tuple[str, _Outline], _Known] = {}
        self._names = Names()

    def place(self, name: str, circuits: Sequence[list[Wire]], earth_wires: list[Wire], unit: str) -> Placed:
        """On a tower of that name with the same positions in any order, at any height; or else on a new one."""
        wires = [wire for group in (*circuits, earth_wires) for wire in group]
        lowest, has_sag = min(wire.y for wire in wires), any(wire.sag for wire in wires)

        def point(wire: Wire) -> _Point:
            return round(wire.x * 1e4), round((wire.y - lowest) * 1e4)

        *outlines, earth_outline = (frozenset(map(point, group)) for group in (*circuits, earth_wires))
        identity = name, (tuple(outlines), earth_outline, has_sag)
        if identity not in self._known:
            order = {point(wire): number for number, wire in enumerate(wires)}
            self._known[identity] = _Known(self._names.unused(name or "tower"), lowest, order)
            keys: Keys = {"circuits": [_positions(circuit, unit) for circuit in circuits]}
            keys |= {"earth_wires": _positions(earth_wires, unit)} if earth_wires else {}
            self.keys[self._known[identity].name] = keys | ({} if has_sag else {"heights": "mean"})
        known = self._known[identity]
        *ordered, earth = (
            sorted(group, key=lambda wire: known.order[point(wire)]) for group in (*circuits, earth_wires)
        )
        return Placed(known.name, lowest - known.lowest, ordered, earth)


def _positions(wires: Sequence[Wire], unit: str) -> list[Keys]:
    return [{"x": length_text(wire.x, unit), "y": length_text(wire.y, unit)} for wire in wires]
