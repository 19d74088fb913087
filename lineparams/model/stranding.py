"""A conductor's strands: their keys, and the stranding that the model of its steel core takes."""

import math
from typing import Annotated

from pydantic import Field

from lineparams.physics.steel_core import Stranding
from lineparams.reading import units
from lineparams.reading.key_blocks import KeyBlock, KeyRuleError
from lineparams.reading.phrases import counted
from lineparams.reading.value_types import Each, Quantity, Whole

WIRE_KEYS = ("aluminium_wires", "steel_wires", "steel_wire_diameter")
# Of a single layer, by the number of steel wires; worked back from the resistances in EN 50182.
_USUAL_LAY_RATIOS = {1: 12.5, 7: 12.0, 19: 11.5}
_SLACK = 1.06  # data sheets round their diameters


class StrandKeys(KeyBlock):
    strand_diameter: Annotated[float | None, Quantity(units.SIZE, 1e-5, 10)] = Field(
        None, description="Of the outer layer, for CIGRE 601"
    )
    aluminium_layers: Annotated[int | None, Whole(0, 10)] = Field(
        None, description="One or three magnetise a steel core"
    )
    aluminium_wires: Annotated[int | None, Whole(1, 500)] = Field(None, description="In all layers together")
    steel_wires: Annotated[int | None, Whole(1, 200)] = Field(None, description="In the core")
    steel_wire_diameter: Annotated[float | None, Quantity(units.SIZE, 1e-4, 0.1)] = Field(
        None, description="Of one wire of the core"
    )
    lay_ratio: Each[Annotated[float, Quantity(units.NUMBER, 5, 40)]] = Field(
        (), description="Of each aluminium layer, from the inside: the length of a turn over the layer's diameter"
    )

    def stranding_in(self, diameter: float, core: float) -> Stranding | None:
        """None for layers that the model leaves out. Raises KeyRuleError for keys that describe no conductor."""
        wires, steel_wires, steel_diameter = (getattr(self, key) for key in WIRE_KEYS)
        lays = self.lay_ratio
        if not (lays or (wires and (steel_wires or steel_diameter))):
            return None
        for key in WIRE_KEYS:
            if getattr(self, key) is None:
                raise KeyRuleError(key, f"is missing; the model of the steel core needs all of {', '.join(WIRE_KEYS)}")
        if not core:
            raise KeyRuleError("core_diameter", "is missing; give the diameter over the steel wires")
        layers, strand = self._layers_and_strand((diameter - core) / 2)
        if lays and len(lays) != layers:
            message = f"has {counted(len(lays), 'value')} for {counted(layers, 'aluminium layer')}"
            raise KeyRuleError("lay_ratio", f"{message}; give one for each, from the inside")
        if layers != 1 and not (layers == 3 and lays):
            return None
        if not lays and steel_wires not in _USUAL_LAY_RATIOS:
            raise KeyRuleError(
                "lay_ratio", "is missing; it has a default only on 1, 7 or 19 steel wires, so ask the maker"
            )
        stranding = Stranding(
            wires, strand, lays or (_USUAL_LAY_RATIOS[steel_wires],), core, steel_wires, steel_diameter
        )
        _check_fit(stranding, diameter)
        return stranding

    def _layers_and_strand(self, wall: float) -> tuple[int, float]:
        """Either follows from the other."""
        layers, strand = self.aluminium_layers, self.strand_diameter
        if strand:
            return layers or max(1, round(wall / strand)), strand
        if not layers:
            raise KeyRuleError(
                "aluminium_layers", "is missing; the model of the steel core needs it, or strand_diameter"
            )
        return layers, wall / layers


def _check_fit(stranding: Stranding, diameter: float) -> None:
    core, strand, layers = stranding.core_diameter, stranding.strand_diameter, len(stranding.lay_ratios)
    across = core + 2 * layers * strand
    if not 1 / _SLACK < across / diameter < _SLACK:
        message = f"on this core makes {units.SIZE.show(across)} across, with {counted(layers, 'layer')}"
        raise KeyRuleError("strand_diameter", f"{message}; check it, the diameters and aluminium_layers")
    room = math.pi * layers * (core / strand + layers)
    if not 0.6 * room < stranding.aluminium_wires < _SLACK * room or stranding.wires_in_layers[0] < 1:
        raise KeyRuleError("aluminium_wires", f"does not fit layers that hold about {int(room)}; give the count in all")
    if not 0.4 < stranding.steel_area / (math.pi * core**2 / 4) < _SLACK**2:
        message = f"with {counted(stranding.steel_wires, 'steel wire')} does not fit the core's {units.SIZE.show(core)}"
        raise KeyRuleError("steel_wire_diameter", f"{message}; check the count and both diameters")
