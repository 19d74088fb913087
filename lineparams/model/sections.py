"""From the sections as written to complete ones: defaults applied, names looked up, lists spread."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from lineparams.model import units
from lineparams.model.catalogue import Catalogue, Found
from lineparams.model.findings import Findings, Place, counted
from lineparams.model.layout import Circuit, EarthWire, Layout
from lineparams.model.limits import MAX_WIRES
from lineparams.model.line import CrossSection, Section
from lineparams.model.line_keys import SectionKeys
from lineparams.model.spec import one_each, validate_keys
from lineparams.model.tower import Bundle, Tower

_PER_CIRCUIT = ("conductor", "bundle", "phasing", "sag", "temperature")
_PER_EARTH_WIRE = ("earth_wire", "earth_wire_bonding", "earth_wire_sag")
_LAYOUT_KEYS = ("conductor", "bundle", "phasing", "earth_wire", "earth_wire_bonding")
# Each default's value, and the words in which the result states it.
_DEFAULTS: dict[str, tuple[Any, str]] = {
    "bundle": (Bundle.model_construct(), "one wire"),
    "phasing": ("ABC", "ABC"),
    "sag": (0.0, "0 m"),
    "temperature": (None, "resistance as given"),
    "earth_wire_bonding": ("continuous", "continuous"),
    "earth_wire_sag": (0.0, "0 m"),
    "earth_resistivity": (100.0, "100 ohm m"),
}
SECTION_DEFAULT_KEYS = frozenset(_DEFAULTS)


class Written(NamedTuple):
    """A section's keys over those of `defaults`. A faulty key has the value None."""

    values: dict[str, Any]
    own: Place
    defaults: Place

    def place(self, key: str) -> Place:
        inherited = key in self.values and key not in self.own.value
        return (self.defaults if inherited else self.own).at(key)


def read_sections(places: Sequence[Place], defaults: Place, findings: Findings) -> list[Written]:
    shared = {} if defaults.value is None else validate_keys(SectionKeys, defaults, findings)
    merged = [Written(shared | validate_keys(SectionKeys, place, findings), place, defaults) for place in places]
    return [section for section in merged if hasattr(section.own.value, "keys")]


class SectionBuilder:
    def __init__(self, catalogue: Catalogue, findings: Findings) -> None:
        self._catalogue, self._findings = catalogue, findings
        self._layouts: dict[tuple[Any, ...], Layout] = {}

    def build(self, number: int, written: Written) -> Section | None:
        """None if a fault, which has been reported, leaves the cross-section unknown."""
        values = written.values
        for key in ("length", "tower", "conductor"):
            if key not in values:
                self._findings.fault(written.place(key), "is missing; give it in this section or under defaults")
        tower = self._catalogue.towers.find(values["tower"], written.place("tower")) if values.get("tower") else None
        if tower is None:
            self._check_names(written)
            return None
        lists = self._spread(written, tower)
        if any(items is None for items in lists.values()):
            self._check_names(written)
            return None
        identity = (tower.name, tower.origin, *(lists[key] for key in _LAYOUT_KEYS))
        layout = self._layouts.get(identity) or self._layout(written, tower, lists)
        if layout is None:
            return None
        self._layouts[identity] = layout
        self._warn_of_sag(written, tower, lists["sag"])
        for circuit, temperature in zip(layout.circuits, lists["temperature"], strict=True):
            if temperature is not None and circuit.conductor.stated_resistance(temperature) <= 0:
                message = f"{circuit.conductor_name} has no resistance left at {units.TEMPERATURE.show(temperature)}"
                self._findings.fault(written.place("temperature"), f"{message}; check its two ac_resistance points")
        earth_wire_sags = tuple(lists["earth_wire_sag"][wire.position] for wire in layout.earth_wires)
        resistivity = values.get("earth_resistivity") or self._default("earth_resistivity")
        cross_section = CrossSection(layout, lists["sag"], earth_wire_sags, lists["temperature"], resistivity)
        return Section(values.get("name") or str(number), values.get("length") or 0.0, cross_section)

    def _default(self, key: str) -> Any:
        value, words = _DEFAULTS[key]
        self._findings.default(key, words)
        return value

    def _spread(self, written: Written, tower: Found[Tower]) -> dict[str, Any]:
        """For each key, one value per circuit or earth wire; None where that cannot be had."""
        lists: dict[str, Any] = {}
        for keys, count, noun in (
            (_PER_CIRCUIT, len(tower.entry.circuits), "circuit"),
            (_PER_EARTH_WIRE, len(tower.entry.earth_wires), "earth wire"),
        ):
            for key in keys:
                values = written.values.get(key)
                if count == 0:
                    lists[key] = ()
                elif values is not None:
                    lists[key] = one_each(values, count, noun, written.place(key), self._findings)
                elif key in _DEFAULTS and key not in written.values:
                    lists[key] = (self._default(key),) * count
                else:
                    lists[key] = None
        place, names = written.place("earth_wire"), written.values.get("earth_wire") or ()
        if tower.entry.earth_wires and "earth_wire" not in written.values:
            has = counted(len(tower.entry.earth_wires), "earth wire")
            self._findings.fault(
                place, f"is missing, and tower {tower.name} has {has}; name a conductor or none, here or in defaults"
            )
        elif not tower.entry.earth_wires and any(name.lower() != "none" for name in names):
            message = f"tower {tower.name} has no earth_wires to carry it; add their positions, or write none"
            if "earth_wire" in written.own.value:
                self._findings.fault(place, message)
            else:
                self._findings.warn(place, message)
        return lists

    def _check_names(self, written: Written) -> None:
        for key in ("conductor", "earth_wire"):
            for name in written.values.get(key) or ():
                if key == "conductor" or name.lower() != "none":
                    self._catalogue.conductors.find(name, written.place(key))

    def _layout(self, written: Written, tower: Found[Tower], lists: dict[str, Any]) -> Layout | None:
        find, faults = self._catalogue.conductors.find, []
        circuits, earth_wires, complete = [], [], True
        for name, bundle, phasing, positions in zip(
            lists["conductor"], lists["bundle"], lists["phasing"], tower.entry.circuits, strict=True
        ):
            if len(phasing) != len(positions):
                has = f"a circuit of tower {tower.name} has {counted(len(positions), 'position')}"
                faults.append(("phasing", f"{phasing} does not fit, as {has}; write a phase or - for each"))
            if not bundle.has_shape:
                faults.append(("bundle", "has a count but no size; add its spacing or diameter"))
            elif (bundle.spacing or bundle.diameter or 0) > 2:
                self._findings.warn(written.place("bundle"), f"{bundle} is unlikely wide; check the unit", "bundle")
            if found := find(name, written.place("conductor")):
                circuits.append(Circuit(found.name, found.entry, bundle, phasing))
            complete &= found is not None
        for position, (name, bonding) in enumerate(zip(lists["earth_wire"], lists["earth_wire_bonding"], strict=True)):
            if name.lower() != "none":
                if found := find(name, written.place("earth_wire")):
                    earth_wires.append(EarthWire(position, found.name, found.entry, bonding == "segmented"))
                complete &= found is not None
        count = sum(circuit.bundle.size * len(circuit.phasing.replace("-", "")) for circuit in circuits)
        if count + len(earth_wires) > MAX_WIRES:
            faults.append(("bundle", f"makes {count + len(earth_wires)} wires on a tower; the limit is {MAX_WIRES}"))
        for key, message in faults:
            self._findings.fault(written.place(key), message)
        return Layout(tower.name, tower.entry, tuple(circuits), tuple(earth_wires)) if complete and not faults else None

    def _warn_of_sag(self, written: Written, tower: Found[Tower], sags: tuple[float, ...]) -> None:
        if tower.entry.heights == "mean" and any(sags):
            message = f"tower {tower.name} gives mean heights, so the sag is counted twice; remove it"
        elif tower.entry.heights != "mean" and tower.origin != "file" and "sag" not in written.values:
            message = f"is not given, so the wires of library tower {tower.name} hang straight; give the mid-span sag"
        else:
            return
        self._findings.warn(written.place("sag"), message, kind=message)
