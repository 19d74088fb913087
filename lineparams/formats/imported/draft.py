"""A line file in the making: its conductors and towers, and the keys that string a section."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from lineparams.formats.imported.bundles import ROUNDING, bundle_keys, common_shape, shape_of
from lineparams.formats.imported.towers import Names, Towers
from lineparams.formats.imported.wires import Hanging, Keys, Phases, Wire, centre, length_text
from lineparams.model.conductor import Conductor, resistance_and_gmr, resolve_gmr
from lineparams.physics.bundles import equivalent_radius, log_spread
from lineparams.physics.sag import mean_height
from lineparams.reading import units
from lineparams.reading.findings import Findings
from lineparams.reading.key_blocks import validate
from lineparams.reading.place import Place

_OWN_KEYS = ("name", "length")


class Draft:
    def __init__(self, frequency: float, findings: Findings) -> None:
        self._frequency, self._findings = frequency, findings
        self._towers, self._conductor_names = Towers(), Names()
        self._conductors: dict[str, Keys] = {}
        self._checked: dict[str, Conductor] = {}
        self._names: dict[tuple[str, str], str] = {}

    def add_conductor(self, name: str, keys: Keys) -> str:
        """Gives its name in the file. A ValueError says why no conductor can have those keys."""
        if (identity := (name, repr(keys))) not in self._names:
            findings, place = Findings(), Place(keys)
            conductor = validate(Conductor, place, findings)
            conductor = conductor and resolve_gmr(conductor, self._frequency, place, findings)
            if conductor is None or findings.errors:
                raise ValueError("; ".join(findings.errors))
            name = self._names[identity] = self._conductor_names.unused(name)
            self._conductors[name], self._checked[name] = keys, conductor
        return self._names[identity]

    def add_tower(self, hanging: Hanging) -> None:
        """One that no section uses."""
        circuits = [[centre(wires) for wires in circuit.values()] for circuit in hanging.circuits]
        self._towers.place(hanging.tower, circuits, hanging.earth_wires, hanging.unit)

    def stringing(self, hanging: Hanging) -> Keys:
        """The keys of a section, or of a neighbour, for its tower and wires."""
        unit, bundles, letters = hanging.unit, list[Any](), list[dict[Wire, str]]()
        for circuit in hanging.circuits:
            bundle, wires = self._bundled(circuit, hanging)
            bundles.append(bundle)
            letters.append(dict(zip(self._with_one_sag(wires, hanging.place), circuit, strict=True)))
            if len(letters[-1]) < len(circuit):
                self._findings.error(hanging.place, "two phases hang at the same place; check their x and heights")
        earth_wires = [
            adjusted for wire in hanging.earth_wires for adjusted in self._with_one_sag([wire], hanging.place)
        ]
        tower, extension, circuits, earth_wires = self._towers.place(
            hanging.tower, [list(circuit) for circuit in letters], earth_wires, unit
        )
        has_sag = "heights" not in self._towers.keys[tower]
        keys: Keys = {"tower": tower}
        if round(extension, 4):
            keys["extension"] = length_text(extension, unit)
        keys["conductor"] = one_or_each([one_or_each([wire.conductor for wire in circuit]) for circuit in circuits])
        if any(bundle != "none" for bundle in bundles):
            keys["bundle"] = one_or_each(bundles)
        if has_sag:
            keys["sag"] = one_or_each([length_text(circuit[0].sag, unit) for circuit in circuits])
        keys["phasing"] = ["".join(of[wire] for wire in circuit) for circuit, of in zip(circuits, letters, strict=True)]
        if earth_wires:
            keys["earth_wire"] = one_or_each([wire.conductor for wire in earth_wires])
        if earth_wires and has_sag:
            keys["earth_wire_sag"] = one_or_each([length_text(wire.sag, unit) for wire in earth_wires])
        if any(wire.segmented for wire in earth_wires):
            bondings = ["segmented" if wire.segmented else "continuous" for wire in earth_wires]
            keys["earth_wire_bonding"] = one_or_each(bondings)
        return keys

    def route_keys(self, sections: Sequence[Keys]) -> Keys:
        """What all the sections have in common stands under defaults."""
        defaults = {
            key: value
            for key, value in sections[0].items()
            if key not in _OWN_KEYS and all(section.get(key) == value for section in sections)
        }
        keys: Keys = {"conductors": self._conductors, "towers": self._towers.keys}
        keys |= {"defaults": defaults} if defaults else {}
        return keys | {
            "sections": [{key: section[key] for key in section if key not in defaults} for section in sections]
        }

    def _bundled(self, circuit: Phases, hanging: Hanging) -> tuple[Any, list[Wire]]:
        """The circuit's bundle, and a wire for each phase."""
        phases, place = list(circuit.values()), hanging.place
        for letter, wires in circuit.items():
            if len({wire.conductor for wire in wires}) > 1:
                message = f"phase {letter} is a bundle of unlike wires, which a line file cannot hold; make them alike"
                self._findings.error(place, message)
        if common := common_shape([shape_of(wires) for wires in phases]):
            shape, moved = common
            if moved > ROUNDING:
                message = "a circuit has one shape of bundle, so a wire moves by " + units.SIZE.amount(round(moved, 4))
                self._findings.warn(place, "approximation", message, kind="bundle shape", size=moved)
            return bundle_keys(shape, hanging.unit), [centre(wires) for wires in phases]
        message = (
            "the phases of a circuit have unlike bundles, so each becomes one wire of the same GMR and capacitive "
            "radius; that comes close for the matrices, but does not suit ratings or surface gradients"
        )
        self._findings.warn(place, "approximation", message, kind=message)
        return "none", [self._equivalent(wires, place) for wires in phases]

    def _equivalent(self, wires: list[Wire], place: Place) -> Wire:
        name, count, points = wires[0].conductor, len(wires), [(point.real, point.imag) for point in shape_of(wires)]
        if count == 1:
            return wires[0]
        resistance, gmr = resistance_and_gmr(self._checked[name], None, self._frequency)
        try:
            sizes = np.array([self._checked[name].radius, gmr])
            radius, gmr = equivalent_radius(sizes, np.array(count), np.array(log_spread(points)))
            keys = {"diameter": f"{2e3 * radius:.7g} mm", "ac_resistance": f"{1e3 * resistance / count:.7g} ohm/km"}
            name = self.add_conductor(f"{count} x {name}", keys | {"gmr": f"{1e3 * gmr:.7g} mm"})
        except ValueError:
            self._findings.error(place, "the wires of a phase make no bundle; check their x and heights")
        return centre(wires)._replace(conductor=name)

    def _with_one_sag(self, wires: list[Wire], place: Place) -> list[Wire]:
        """The mean heights stay as they are, and so do the matrices."""
        sag = max(0.0, round(sum(wire.sag for wire in wires) / len(wires), 6))
        if all(abs(wire.sag - sag) < 1e-4 for wire in wires):
            return [wire._replace(sag=sag) for wire in wires]
        cause = "hangs higher at mid-span than at the tower" if not sag else "sags unlike the others of its circuit"
        message = f"a wire {cause}, so its height at the tower is moved to keep its mean height and the matrices"
        self._findings.warn(place, "approximation", message, kind=message)
        return [wire._replace(y=mean_height(wire.y, wire.sag - sag), sag=sag) for wire in wires]


def one_or_each(values: list[Any]) -> Any:
    """A list within the list stays there, since it is one circuit's."""
    return values[0] if all(value == values[0] for value in values) and not isinstance(values[0], list) else values
