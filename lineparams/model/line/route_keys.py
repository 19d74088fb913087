"""The keys of a section and of a structure."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from lineparams.model import quantities
from lineparams.model.line.chainage import Rounded, Surveyed
from lineparams.model.tower import Phasing, WrittenBundle
from lineparams.reading import units
from lineparams.reading.key_blocks import KeyBlock
from lineparams.reading.value_types import Choice, Each, Flag, Quantity, Text

# Each sag, and the key that can stand in its place.
CATENARY_KEYS = {"sag": "catenary", "earth_wire_sag": "earth_wire_catenary"}

_Resistance = Annotated[float, Quantity(units.RESISTANCE, 0, 1e2)]
_Reactance = Annotated[float, Quantity(units.REACTANCE, 1e-9, 1e2)]
_Capacitance = Annotated[float, Quantity(units.CAPACITANCE, 1e-18, 1e-5)]
_Catenary = Annotated[float, Quantity(units.LENGTH, 10, 1e6)]
_Span = Annotated[Rounded | None, Surveyed(0, quantities.DISTANCE.high, may_be_empty=True)]


class SequenceValues(KeyBlock):
    r1: _Resistance = Field(description="Positive sequence, per length")
    x1: _Reactance = Field(description="Positive sequence, per length, at the line's frequency")
    c1: _Capacitance = Field(description="Positive sequence, per length")
    r0: _Resistance = Field(description="Zero sequence, per length")
    x0: _Reactance = Field(description="Zero sequence, per length, at the line's frequency")
    c0: _Capacitance = Field(description="Zero sequence, per length")
    rated_current: Annotated[float | None, quantities.CURRENT] = Field(None, description="Counts in the line's rating")


class SectionKeys(KeyBlock):
    misplaced = dict.fromkeys(
        ("chainage", "span_ahead", "span_back", "footing_resistance"), "it is a structure's own, under structures"
    )

    name: Text = Field("", description="Default: its number")
    length: quantities.Distance = Field(0.0, description="Required, here or in defaults")
    tower: Text = Field("", description="A name from towers or a library; required")
    extension: Annotated[float, Quantity(units.LENGTH, -1e3, 1e3)] = Field(
        0.0, description="Added to every height of the tower; default 0"
    )
    conductor: Each[Each[Text]] = Field(
        (), description="A name from conductors or a library; required. An inner list has one for each position"
    )
    bundle: Each[WrittenBundle] = Field((), description="Default: one wire")
    sag: Each[quantities.Sag] = Field((), description="At mid-span; default 0")
    catenary: Each[_Catenary] = Field((), description="Horizontal tension over weight per length, in place of sag")
    phasing: Each[Phasing] = Field(
        (), description="The phase at each position, in the tower's order, or none for an empty side; default ABC"
    )
    temperature: Each[quantities.Temperature] = Field((), description="Of the phase conductors")
    earth_wire: Each[Text] = Field((), description="A conductor's name, or none; required if the tower has any")
    earth_wire_sag: Each[quantities.Sag] = Field((), description="At mid-span; default 0")
    earth_wire_catenary: Each[_Catenary] = Field((), description="In place of earth_wire_sag")
    earth_wire_bonding: Each[Annotated[str, Choice("continuous", "segmented")]] = Field(
        (), description="A segmented earth wire carries no current; default continuous"
    )
    earth_resistivity: quantities.EarthResistivity = Field(0.0, description="Default 100 ohm m")
    sequence_values: Each[SequenceValues] = Field(
        (), min_length=1, description="Of a cable or any known piece, in place of its wires"
    )
    transposition_site: Flag = Field(False, description="A transposition tower can stand at its far end")

    @model_validator(mode="after")
    def _check(self) -> Self:
        for pair in CATENARY_KEYS.items():
            self.at_most_one(*pair)
        return self


class StructureKeys(SectionKeys):
    """A tower on the route. Its wires' keys are those of the span ahead."""

    chainage: Annotated[Rounded | None, Surveyed(-quantities.DISTANCE.high, quantities.DISTANCE.high)] = Field(
        None, description="Where it stands, rising from the sending end, as 1077.5 m, 1+077.5 m or 35+35.10 ft"
    )
    span_ahead: _Span = Field(None, description="To the next structure")
    span_back: _Span = Field(None, description="From the one before")
    length: _Span = Field(None, description="The same as span_ahead")  # type: ignore[assignment]
    footing_resistance: Annotated[float | None, Quantity(units.IMPEDANCE, 0, 1e6)] = Field(
        None, description="To remote earth"
    )
    transposition_site: Flag = Field(False, description="This structure can transpose")
