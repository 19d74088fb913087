"""The impedances from each end to every structure, in which a fault locator's reading is looked up."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from lineparams.model.line.line_model import LineModel
from lineparams.physics.arrays import Complexes
from lineparams.physics.sequence import POSITIVE, ZERO, sequence_matrix
from lineparams.studies.prepared.matrices import LineMatrices
from lineparams.studies.result import LazySequence, Result


@dataclass(frozen=True)
class LocatorEntry(Result):
    """In primary ohms. On a route of sections there is one at each end of each."""

    circuit: int
    name: str
    from_sending_km: float
    from_receiving_km: float
    z1_from_sending_ohm: complex
    z0_from_sending_ohm: complex
    z1_from_receiving_ohm: complex
    z0_from_receiving_ohm: complex


def locator_entries(line: LineModel, matrices: LineMatrices) -> Sequence[LocatorEntry]:
    """Circuit by circuit, from the sending end."""
    per_metre = sequence_matrix(matrices.z, line.three_phase_rows).diagonal(axis1=1, axis2=2)
    sums = np.cumsum(per_metre[matrices.kinds] * matrices.lengths[:, None], axis=0)
    up_to = np.pad(sums, ((1, 0), (0, 0)))[line.first_pieces].reshape(len(line.joints), -1, 3)[..., [POSITIVE, ZERO]]
    return LazySequence(len(line.three_phase_circuits) * len(line.joints), partial(_entry, line, up_to))


def _entry(line: LineModel, up_to: Complexes, number: int) -> LocatorEntry:
    block, joint = divmod(number, len(up_to))
    name = f"end of section {line.sections[joint - 1].name}" if joint else "sending end"
    return LocatorEntry(
        list(line.three_phase_circuits)[block] + 1,
        line.structures[joint].name if line.structures else name,
        line.joints[joint] / 1e3,
        (line.joints[-1] - line.joints[joint]) / 1e3,
        *up_to[joint, block].tolist(),
        *(up_to[-1, block] - up_to[joint, block]).tolist(),
    )
