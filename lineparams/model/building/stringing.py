"""From the circuits and earth wires that are strung on a tower to their layout, with each name looked up."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from lineparams.model.building.route_entries import SectionInput
from lineparams.model.catalogue import Catalogue, Found
from lineparams.model.conductor import resolve_gmr
from lineparams.model.limits import MAX_WIRES
from lineparams.model.line.layout import Circuit, EarthWire, Layout, NamedConductor
from lineparams.model.tower import Bundle, Tower
from lineparams.reading import units
from lineparams.reading.findings import Findings
from lineparams.reading.names import is_none
from lineparams.reading.phrases import counted


class StrungCircuit(NamedTuple):
    side: int
    conductors: tuple[str, ...]  # one name for all, or one for each position
    bundle: Bundle
    phasing: str


class StrungEarthWire(NamedTuple):
    position: int
    conductor: str
    bonding: str


@lru_cache(maxsize=256)
def _shared_layout(identity: tuple[Any, ...], *fields: Any) -> Layout:
    """Lines that are strung alike share a layout, and so whatever has been worked out for it."""
    return Layout(*fields)


class Layouts:
    """Makes each distinct layout once."""

    def __init__(self, catalogue: Catalogue, frequency: float | None, findings: Findings) -> None:
        self._catalogue, self._frequency, self._findings = catalogue, frequency, findings
        self._layouts: dict[tuple[Any, ...], Layout] = {}
        self._conductors: dict[str, NamedConductor] = {}

    def get(
        self,
        tower: Found[Tower],
        circuits: Sequence[StrungCircuit],
        earth_wires: Sequence[StrungEarthWire],
        written: SectionInput,
    ) -> Layout | None:
        """None if an error, which has been reported, leaves it unknown."""
        identity = (tower.name, tower.origin, *circuits, *earth_wires)
        layout = self._layouts.get(identity) or self._make(identity, tower, circuits, earth_wires, written)
        if layout:
            self._layouts[identity] = layout
        return layout

    def check_names(self, written: SectionInput) -> None:
        """Where other errors leave no layout, so that all are told at once."""
        phases = [name for names in written.values.get("conductor") or () for name in names]
        for key, names in (("conductor", phases), ("earth_wire", written.values.get("earth_wire") or ())):
            for name in names:
                if not is_none(name):
                    self._conductor(name, written, key)

    def _conductor(self, name: str, written: SectionInput, key: str) -> NamedConductor | None:
        if name not in self._conductors and (found := self._catalogue.conductors.find(name, written.place(key))):
            conductor = found.entry
            if self._frequency:
                conductor = resolve_gmr(conductor, self._frequency, found.place, self._findings)
            self._conductors[name] = NamedConductor(found.name, conductor)
        return self._conductors.get(name)

    def _make(
        self,
        identity: tuple[Any, ...],
        tower: Found[Tower],
        strung: Sequence[StrungCircuit],
        strung_earth_wires: Sequence[StrungEarthWire],
        written: SectionInput,
    ) -> Layout | None:
        circuits = [circuit for strung_circuit in strung if (circuit := self._circuit(tower, strung_circuit, written))]
        earth_wires = [
            EarthWire(position, conductor, bonding == "segmented")
            for position, name, bonding in strung_earth_wires
            if (conductor := self._conductor(name, written, "earth_wire"))
        ]
        count = sum(circuit.bundle.size * len(circuit.conductors) for circuit in circuits) + len(earth_wires)
        if count > MAX_WIRES:
            self._findings.error(written.place("bundle"), f"makes {count} wires on a tower; the limit is {MAX_WIRES}")
        elif len(circuits) == len(strung) and len(earth_wires) == len(strung_earth_wires):
            return _shared_layout(identity, tower.name, tower.entry, tuple(circuits), tuple(earth_wires))
        return None

    def _circuit(self, tower: Found[Tower], strung: StrungCircuit, written: SectionInput) -> Circuit | None:
        side, names, bundle, phasing = strung
        positions, errors = len(tower.entry.circuits[side]), []
        has = f"a circuit of tower {tower.name} has {counted(positions, 'position')}"
        if len(phasing) != positions:
            which, where = ("", "") if "phasing" in written.values else ("the default ", ", here or under defaults")
            errors.append(("phasing", f"{which}{phasing} does not fit, as {has}; write a phase or - for each{where}"))
        elif len(names) not in (1, positions):
            errors.append(("conductor", f"lists {counted(len(names), 'name')}, but {has}; give one, or one for each"))
        if not bundle.has_shape:
            errors.append(("bundle", "has a count but no size; add its spacing or diameter"))
        elif bundle.has_unused_shape:
            message = "is one wire, so its spacing, diameter or angle is not used"
            self._findings.warn(written.place("bundle"), "not_used", message, kind=message)
        elif (width := bundle.spacing or bundle.diameter or 0) > 2:
            self._findings.warn(
                written.place("bundle"),
                "unlikely_value",
                units.SIZE.amount(width) + " is unlikely wide; check the unit",
                "bundle",
                width,
            )
        for key, message in errors:
            self._findings.error(written.place(key), message)
        by_letter = sorted(zip(phasing, names * len(phasing) if len(names) == 1 else names, strict=False))
        conductors = [self._conductor(name, written, "conductor") for letter, name in by_letter if letter != "-"]
        return None if errors or None in conductors else Circuit(side, tuple(filter(None, conductors)), bundle, phasing)
