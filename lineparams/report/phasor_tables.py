"""The voltages and currents at both ends, for a check by hand."""

import cmath
import math

from lineparams.errors import InputError
from lineparams.physics.arrays import Complexes
from lineparams.reading.names import folded, suggestion
from lineparams.report.blocks import Table
from lineparams.studies.electrical.unbalance import Unbalance, solved_setups
from lineparams.studies.result import members

PHASORS_NOTE = (
    "Phasors are rms, with the sending source's phase A at 0°. Currents flow toward the receiving end. The ratios also "
    "count any background unbalance of the networks, whose angle is unknown; the phasors do not."
)
_NOISE = 1e-9  # of the largest of three phasors


def phasor_tables(result: Unbalance, name: str | None = None) -> list[Table]:
    """By phase and by sequence, in a case or a state; by default in that which decides."""
    setups = {
        f"the {case} case" if state is None else f"the state '{state}'": (state or case, setup)
        for case, state, _, setup in solved_setups(result)
    }
    if name is None:
        name = result.in_service.worst_state if result.states_decide and result.in_service else result.termination
    found = [(words, setup) for words, (setup_name, setup) in setups.items() if folded(setup_name) == folded(name)]
    if not found:
        names = [setup_name for setup_name, _ in setups.values()]
        raise InputError(f"--state: '{name}' is no case or state of this line; {suggestion(name, names)}")
    words, setup = found[-1]
    ends = [
        (str(number), *end) for number, circuit in enumerate(setup.circuits, 1) if circuit for end in members(circuit)
    ]
    tables = []
    for by, prefix, marks in (("phase", "", "ABC"), ("sequence", "sequence_", "012")):
        rows = [
            [circuit, end, quantity, *_polar(getattr(figures, prefix + key))]
            for circuit, end, figures in ends
            for quantity, key in (("U to earth [kV]", "voltages_kv"), ("I [A]", "currents_a"))
        ]
        headings = [heading for mark in marks for heading in (f"{by.title()} {mark}", "at °")]
        tables.append(Table(f"By {by}, in {words}", ["Circuit", "End", "", *headings], rows, labels=3))
    return tables


def _polar(phasors: Complexes) -> list[str]:
    """What is only rounding has no angle."""
    least = _NOISE * max(map(abs, phasors))
    return [
        cell
        for phasor in phasors.tolist()
        for cell in (f"{abs(phasor):.3f}", f"{math.degrees(cmath.phase(phasor)):z.2f}" if abs(phasor) > least else "-")
    ]
