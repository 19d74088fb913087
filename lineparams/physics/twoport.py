"""Chain (ABCD) matrices, (..., 2n, 2n): [U; I] at the sending end from [U; I] at the receiving end."""

import math
from functools import reduce
from typing import Literal

import numpy as np

from lineparams.physics.arrays import Complexes, Floats, Indices, chunks, from_blocks, identity, transposed

LineModelName = Literal["exact", "pi", "t"]

_SECTIONS_A_CHUNK = 512
# A chain that amplifies by more than this has lost the weaker modes to rounding: errors go with its square.
_LARGEST_GAIN = 1e4


def section_chain(z: Complexes, y: Complexes, model: LineModelName = "exact") -> Complexes:
    """Of uniform sections whose total series impedance and shunt admittance are `z` and `y`."""
    return as_chain(_section_change(z, y, model))


def as_chain(change: Complexes) -> Complexes:
    """A *change* is a chain less the identity. It keeps the digits of A − 1 and D − 1, tiny on a short line."""
    return change + identity(change.shape[-1])


def _section_change(z: Complexes, y: Complexes, model: LineModelName) -> Complexes:
    zy = z @ y
    if model == "pi":
        return _assemble(zy / 2, z, y + y @ zy / 4)
    if model == "t":
        return _assemble(zy / 2, z + zy @ z / 4, y)
    # exp([[0, Z], [Y, 0]]) by its series in ZY on a short piece, which is then doubled. This is several times
    # faster on batches than scipy's expm, and spares its start-up time.
    size = float(np.abs(zy).sum(axis=-1).max(initial=1e-30))
    doublings = max(0, math.ceil(math.log(size, 4)))
    if doublings:
        z, y, zy, size = z / 2**doublings, y / 2**doublings, zy / 4**doublings, size / 4**doublings
    power, cosh, sinh, k = zy, zy / 2, identity(z.shape[-1]) + zy / 6, 2
    while size ** (k - 1) / math.factorial(2 * k) > 1e-16:
        power = power @ zy
        cosh += power * (1 / math.factorial(2 * k))
        sinh += power * (1 / math.factorial(2 * k + 1))
        k += 1
    change = _assemble(cosh, sinh @ z, y @ sinh)
    for _ in range(doublings):
        change = _in_series(change, change)
    return change


def _in_series(first: Complexes, second: Complexes) -> Complexes:
    return first + second + first @ second


def line_change(z: Complexes, y: Complexes, kinds: Indices, lengths: Floats, model: LineModelName) -> Complexes | None:
    """Of the product over sections, whose per-metre matrices are `z[kinds]` and `y[kinds]`.

    None if the line damps so strongly, as at radio frequencies, that the product has no precision left.
    """
    totals = []
    with np.errstate(over="ignore", invalid="ignore"):
        for chunk in chunks(len(kinds), _SECTIONS_A_CHUNK):
            length = lengths[chunk, None, None]
            changes = _section_change(z[kinds[chunk]] * length, y[kinds[chunk]] * length, model)
            while len(changes) > 1:
                odd = changes[len(changes) // 2 * 2 :]
                changes = np.concatenate([_in_series(changes[0:-1:2], changes[1::2]), odd])
            totals.append(changes[0])
        total = reduce(_in_series, totals)
        return total if np.abs(blocks(total)[0]).max() < _LARGEST_GAIN else None


def blocks(chain: Complexes) -> tuple[Complexes, Complexes, Complexes, Complexes]:
    n = chain.shape[-1] // 2
    return chain[..., :n, :n], chain[..., :n, n:], chain[..., n:, :n], chain[..., n:, n:]


def sending_state(chain: Complexes, receiving_state: Complexes) -> Complexes:
    """[U; I] at the sending end: A·U + B·I over C·U + D·I."""
    return (chain @ receiving_state[..., None])[..., 0]


def inverse_chain(chain: Complexes) -> Complexes:
    """By reciprocity. The transposes matter: [[A, −B], [−C, D]] is no inverse for a line of unlike sections."""
    a, b, c, d = map(transposed, blocks(chain))
    return from_blocks(d, -b, -c, a)


def equivalent_pi(change: Complexes) -> tuple[Complexes, Complexes, Complexes]:
    """The series impedance B, and the shunts (D − 1)·B⁻¹ at the sending end and B⁻¹·(A − 1) at the receiving end."""
    a, b, _, d = blocks(change)
    series_admittance = np.linalg.inv(b)
    return b, d @ series_admittance, series_admittance @ a


def _assemble(a: Complexes, b: Complexes, c: Complexes) -> Complexes:
    """D is Aᵀ for a uniform section, since Z and Y are symmetric."""
    return from_blocks(a, b, c, transposed(a))


class Cascade:
    """A line's sections in a row, for the chain between any two distances along it."""

    def __init__(self, z: Complexes, y: Complexes, kinds: Indices, lengths: Floats, model: LineModelName) -> None:
        self.z, self.y, self.kinds, self.model = z, y, kinds, model
        self.boundaries = np.concatenate([[0.0], np.cumsum(lengths)])
        size = 2 * z.shape[-1]
        self._from_start = np.empty((len(kinds) + 1, size, size), complex)
        self._from_start[0] = np.eye(size)
        for chunk in chunks(len(kinds), _SECTIONS_A_CHUNK):
            for number, chain in enumerate(self._part(np.arange(chunk.start, chunk.stop), lengths[chunk]), chunk.start):
                self._from_start[number + 1] = self._from_start[number] @ chain

    def between(self, starts: Floats, ends: Floats) -> Complexes:
        """A section that is cut counts as two, which matters to the nominal Π and T."""
        starts, start_of = np.unique(starts, return_inverse=True)
        ends, end_of = np.unique(ends, return_inverse=True)
        after = np.minimum(np.searchsorted(self.boundaries, starts), len(self.kinds))
        before = np.searchsorted(self.boundaries, ends, side="right") - 1
        heads = self._part(after - 1, self.boundaries[after] - starts) @ inverse_chain(self._from_start[after])
        tails = self._from_start[before] @ self._part(before, ends - self.boundaries[before])
        chains = heads[start_of] @ tails[end_of]
        within = after[start_of] > before[end_of]
        if self.model != "exact" and within.any():
            chains[within] = self._part(before[end_of][within], (ends[end_of] - starts[start_of])[within])
        return chains

    def _part(self, sections: Indices, lengths: Floats) -> Complexes:
        kind, length = self.kinds[np.clip(sections, 0, len(self.kinds) - 1)], lengths[:, None, None]
        return section_chain(self.z[kind] * length, self.y[kind] * length, self.model)
