"""An OpenDSS script with the full coupled matrices."""

import math
from itertools import groupby

import numpy as np

from lineparams.errors import InputError
from lineparams.formats.exports.job import Files, Job
from lineparams.model.line.circuits import fences_of
from lineparams.physics.arrays import Floats
from lineparams.physics.propagation import modal_constants

# OpenDSS takes each Line as a nominal Π. Pieces this short electrically keep that within 1e-5 of the exact line.
_LONGEST_PIECE_RAD = 0.01
_MOST_PIECES = 200_000


def opendss(job: Job) -> Files:
    line, name = job.line, job.identifier
    matrices, n = job.matrices, len(line.phases)
    # For each kind of piece, since a wave is much slower in a cable than overhead.
    fastest_changes = np.abs(modal_constants(matrices.z, matrices.y)).max(axis=-1)
    if matrices.lengths @ fastest_changes[matrices.kinds] / _LONGEST_PIECE_RAD > _MOST_PIECES:
        raise InputError(
            line.says("frequency", f"at this frequency the line needs over {_MOST_PIECES:,} OpenDSS lines")
        )
    pieces: list[tuple[int, float]] = []
    for kind, run in groupby(
        zip(matrices.kinds.tolist(), matrices.lengths.tolist(), strict=True), lambda pair: pair[0]
    ):
        length = sum(length for _, length in run)
        count = math.ceil(length * fastest_changes[kind] / _LONGEST_PIECE_RAD)
        pieces += [(kind, length / count)] * count
    job.notes.extend(
        [
            f"Buses sending and receiving, with nodes 1 to {n} for {' '.join(line.phases)}.",
            f"Before New Circuit, write: Set DefaultBaseFrequency={line.frequency:g}",
            "Loses: the earth wires, which are reduced out, and the change of the matrices with frequency.",
            "Capacitance: the nodal (Maxwell) matrix, negative off the diagonal.",
            f"Long line: cut into {len(pieces)} short lines, since OpenDSS takes each as a nominal pi.",
        ]
    )
    job.warn_if_unrated("OpenDSS's default normamps stands as a placeholder")
    job.notes.extend(f"Circuit {k + 1} has no voltage: leave its nodes open." for k in sorted(fences_of(line.voltages)))
    lowest = min((current or 0 for current in job.ratings_in_use), default=0)
    rating = f" normamps={lowest:.6g} emergamps={lowest:.6g}" if lowest else ""
    if rating and len(set(job.ratings_in_use)) > 1:
        job.warnings.append(f"an OpenDSS line has one current rating, so all circuits get the lowest, {lowest:.0f} A")
    script = job.comments("!")
    for kind, (z, y) in enumerate(zip(matrices.z, matrices.y, strict=True)):
        script += [
            f"New LineCode.{name}_{kind + 1} nphases={n} basefreq={line.frequency:.10g} units=km rg=0 xg=0{rating}",
            f"~ rmatrix={_triangle(z.real * 1e3)}",
            f"~ xmatrix={_triangle(z.imag * 1e3)}",
            f"~ cmatrix={_triangle(y.imag / (2 * math.pi * line.frequency) * 1e12)}",
        ]
    nodes = "".join(f".{node}" for node in range(1, n + 1))
    buses = ["sending", *(f"{name}_{number}" for number in range(1, len(pieces))), "receiving"]
    for number, (kind, length) in enumerate(pieces):
        script.append(
            f"New Line.{name}_{number + 1} phases={n} bus1={buses[number]}{nodes} bus2={buses[number + 1]}{nodes} "
            f"linecode={name}_{kind + 1} length={length / 1e3:.12g} units=km"
        )
    return {job.path: "\n".join(script) + "\n"}


def _triangle(matrix: Floats) -> str:
    return "[" + " | ".join(" ".join(f"{value:.12g}" for value in row[: k + 1]) for k, row in enumerate(matrix)) + "]"
