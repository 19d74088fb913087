"""`prepare`: from a line as it was read to the one that the studies solve."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import Any

from lineparams.model.input_record import require_model
from lineparams.model.line.line_model import LineModel
from lineparams.model.line.states import State, standard_states
from lineparams.physics.arrays import Complexes
from lineparams.physics.twoport import LineModelName, as_chain
from lineparams.studies.prepared.line_rating import (
    LineRating,
    circuit_ratings,
    line_rating,
    resolved_currents,
    section_ampacities,
    warmed,
)
from lineparams.studies.prepared.matrices import LineMatrices, earth_model_warnings, variant_matrices


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class PreparedLine(LineModel):
    """As warm and magnetised as `rating.current` makes it. Its matrices are solved once, on first use."""

    stated: LineModel  # as it was read
    currents: Mapping[str, tuple[float, ...]]  # the `stated_currents`, with amperes for `rated`
    ampacities: LineRating | None

    @cached_property
    def states(self) -> tuple[State, ...]:
        """Every state of service, listed or standard, with `normal` first."""
        if self.unbalance:
            return self.unbalance.states + self.unbalance.unlisted_states
        return tuple(standard_states(self.phases, self.voltages, self.neighbours))

    def amperes(self, state: State, usual: Sequence[float] | None = None) -> list[float]:
        """Toward the receiving end, and 0 where a circuit is out.

        A state without currents of its own has the `usual` ones, or else those of the unbalance block.
        """
        currents = self.currents[state.key] if state.currents else usual or self.currents["unbalance.current"]
        return [
            direction * current if circuit == "live" else 0.0
            for circuit, current, direction in zip(state.circuits, currents, state.directions, strict=True)
        ]

    def currents_for(self, block: str) -> tuple[float, ...] | None:
        """Those of this block, or else those of the unbalance block."""
        return self.currents.get(f"{block}.current") or self.currents.get("unbalance.current")

    @cached_property
    def matrices(self) -> LineMatrices:
        return variant_matrices([self])[0]

    @cached_property
    def change(self) -> Complexes | None:
        """The exact chain less the identity. None if the line damps too strongly to have one."""
        return self.matrices.change("exact")

    def chain(self, model: LineModelName = "exact") -> Complexes | None:
        if model != "exact":
            return self.matrices.chain(model)
        return None if self.change is None else as_chain(self.change)

    def faulted(self) -> "PreparedLine":
        """As warm as in operation, but a fault saturates the steel cores, which then add nothing."""
        if not any(cross.core_currents for cross in self.cross_sections):
            return self
        return self.with_cross_sections(lambda cross: cross._replace(core_currents=()))


def prepare(line: LineModel) -> PreparedLine:
    """The first step of every study. A line that is prepared already is given back, with all that it has solved."""
    if isinstance(line, PreparedLine):
        return line
    require_model(line, LineModel)
    said = list(line.diagnostics)
    ampacities = section_ampacities(line, said)
    circuits = circuit_ratings(line, ampacities)
    currents = {key: resolved_currents(line, key, circuits, said) for key in line.stated_currents}
    warm = warmed(line, currents.get("rating.current"))
    values = {field.name: getattr(warm, field.name) for field in fields(LineModel)}
    values["diagnostics"] = (*said, *earth_model_warnings(line))
    return PreparedLine(**values, stated=line, currents=currents, ampacities=line_rating(warm, circuits, ampacities))


def restated(line: LineModel, **changes: Any) -> PreparedLine:
    """With other currents or blocks. It starts from the line as it was read, whose wires are not yet warm."""
    return prepare(replace(line.stated if isinstance(line, PreparedLine) else line, **changes))
