"""Chain (ABCD) matrices, (..., 2n, 2n): [U; I] at the sending end from [U; I] at the receiving end.

A line with sources along it has one more column for each: what that source, at unit size, adds at the sending end.
"""

import math
from collections.abc import Iterator
from typing import Literal

import numpy as np

from lineparams.physics.arrays import Complexes, Floats, Indices, chunks, from_blocks, identity, transposed

LineModelName = Literal["exact", "pi", "t"]

_VALUES_A_CHUNK = 512 * 36  # in the impedances of the sections that are solved at once
# A chain that amplifies by more than this has lost the weaker modes to rounding: errors go with its square.
_LARGEST_GAIN = 1e4


def section_chain(
    z: Complexes, y: Complexes, model: LineModelName = "exact", sources: Complexes | None = None
) -> Complexes:
    """Of uniform sections whose total series impedance and shunt admittance are `z` and `y`.

    `sources`, (..., 2n, m), are the total series voltage over the total shunt current, spread evenly along it.
    """
    return as_chain(_section_change(z, y, model, sources))


def as_chain(change: Complexes) -> Complexes:
    """A *change* is a chain less the identity. It keeps the digits of A − 1 and D − 1, tiny on a short line."""
    return change + identity(change.shape[-1])[: change.shape[-2]]


def _section_change(z: Complexes, y: Complexes, model: LineModelName, sources: Complexes | None) -> Complexes:
    zy = z @ y
    if model != "exact":
        change = _assemble(zy / 2, z, y + y @ zy / 4) if model == "pi" else _assemble(zy / 2, z + zy @ z / 4, y)
        return change if sources is None else np.concatenate([change, _lumped_sources(z, y, sources, model)], axis=-1)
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
    if sources is not None:
        change = np.concatenate([change, _spread_sources(z, y, sources / 2**doublings, 2 * k)], axis=-1)
    for _ in range(doublings):
        change = _changes_in_series(change, change)
    return change


def _through(z: Complexes, y: Complexes, states: Complexes) -> Complexes:
    """[[0, Z], [Y, 0]]·[U; I]."""
    n = z.shape[-1]
    return np.concatenate([z @ states[..., n:, :], y @ states[..., :n, :]], axis=-2)


def _spread_sources(z: Complexes, y: Complexes, sources: Complexes, terms: int) -> Complexes:
    """Σ Mᵏ·s/(k + 1)!, the last columns of exp([[M, s], [0, 0]]), with M = [[0, Z], [Y, 0]]."""
    total = sources
    for k in range(terms, 1, -1):
        total = sources + _through(z, y, total) / k
    return total


def _lumped_sources(z: Complexes, y: Complexes, sources: Complexes, model: LineModelName) -> Complexes:
    """Each is split as the element that it stands beside: a Π halves the shunt current, and a T the series voltage."""
    once = _through(z, y, sources) / 2
    is_halved = (np.arange(sources.shape[-2]) >= z.shape[-1]) == (model == "pi")
    return np.asarray(sources + once + is_halved[:, None] * _through(z, y, once) / 2)


def _changes_in_series(first: Complexes, second: Complexes) -> Complexes:
    return first + second + without_sources(first) @ second


def in_series(first: Complexes, second: Complexes) -> Complexes:
    product, size = without_sources(first) @ second, first.shape[-2]
    product[..., size:] += first[..., size:]
    return product


def without_sources(chain: Complexes) -> Complexes:
    return chain[..., : chain.shape[-2]]


def line_change(
    z: Complexes, y: Complexes, kinds: Indices, lengths: Floats, model: LineModelName, sources: Complexes | None = None
) -> Complexes | None:
    """Of the product over sections, whose values per metre are `z[kinds]`, `y[kinds]` and `sources[kinds]`.

    None if the line damps so strongly, as at radio frequencies, that the product has no precision left.
    """
    total = None
    with np.errstate(over="ignore", invalid="ignore"):
        for chunk in _chunks_of(kinds, z):
            changes = _changes_of(z, y, sources, kinds[chunk], lengths[chunk], model)
            while len(changes) > 1:
                odd = changes[len(changes) // 2 * 2 :]
                changes = np.concatenate([_changes_in_series(changes[0:-1:2], changes[1::2]), odd])
            total = changes[0] if total is None else _changes_in_series(total, changes[0])
        return total if total is not None and np.abs(blocks(total)[0]).max() < _LARGEST_GAIN else None


def chains_to_the_end(
    z: Complexes, y: Complexes, kinds: Indices, lengths: Floats, sources: Complexes | None = None
) -> Iterator[tuple[slice, Complexes]]:
    """The exact chain from the start of each section to the receiving end, for a few sections at a time."""
    onward = None
    for chunk in reversed(_chunks_of(kinds, z)):
        chains = as_chain(_changes_of(z, y, sources, kinds[chunk], lengths[chunk], "exact"))
        for number in reversed(range(len(chains))):
            onward = chains[number] = chains[number] if onward is None else in_series(chains[number], onward)
        yield chunk, chains


def _chunks_of(kinds: Indices, z: Complexes) -> list[slice]:
    return list(chunks(len(kinds), max(1, _VALUES_A_CHUNK // z.shape[-1] ** 2)))


def _changes_of(
    z: Complexes, y: Complexes, sources: Complexes | None, kinds: Indices, lengths: Floats, model: LineModelName
) -> Complexes:
    length = lengths[:, None, None]
    return _section_change(
        z[kinds] * length, y[kinds] * length, model, None if sources is None else sources[kinds] * length
    )


def blocks(chain: Complexes) -> tuple[Complexes, Complexes, Complexes, Complexes]:
    n = chain.shape[-2] // 2
    return chain[..., :n, :n], chain[..., :n, n : 2 * n], chain[..., n:, :n], chain[..., n:, n : 2 * n]


def inverse_chain(chain: Complexes) -> Complexes:
    """By reciprocity. The transposes matter: [[A, −B], [−C, D]] is no inverse for a line of unlike sections."""
    a, b, c, d = map(transposed, blocks(chain))
    inverse = from_blocks(d, -b, -c, a)
    sources = chain[..., chain.shape[-2] :]
    return np.concatenate([inverse, -inverse @ sources], axis=-1) if sources.size else inverse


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

    def __init__(
        self,
        z: Complexes,
        y: Complexes,
        kinds: Indices,
        lengths: Floats,
        model: LineModelName,
        sources: Complexes | None = None,
    ) -> None:
        self._per_metre, self.kinds, self.model = (z, y, sources), kinds, model
        self.boundaries = np.concatenate([[0.0], np.cumsum(lengths)])
        size = 2 * z.shape[-1]
        self._from_start = np.empty(
            (len(kinds) + 1, size, size + (0 if sources is None else sources.shape[-1])), complex
        )
        self._from_start[0] = np.eye(*self._from_start.shape[1:])
        for chunk in _chunks_of(kinds, z):
            for number, chain in enumerate(self._part(np.arange(chunk.start, chunk.stop), lengths[chunk]), chunk.start):
                self._from_start[number + 1] = in_series(self._from_start[number], chain)

    def between(self, starts: Floats, ends: Floats) -> Complexes:
        """A section that is cut counts as two, which matters to the nominal Π and T."""
        starts, start_of = np.unique(starts, return_inverse=True)
        ends, end_of = np.unique(ends, return_inverse=True)
        after = np.minimum(np.searchsorted(self.boundaries, starts), len(self.kinds))
        before = np.searchsorted(self.boundaries, ends, side="right") - 1
        heads = in_series(
            self._part(after - 1, self.boundaries[after] - starts), inverse_chain(self._from_start[after])
        )
        tails = in_series(self._from_start[before], self._part(before, ends - self.boundaries[before]))
        chains = in_series(heads[start_of], tails[end_of])
        within = after[start_of] > before[end_of]
        if self.model != "exact" and within.any():
            chains[within] = self._part(before[end_of][within], (ends[end_of] - starts[start_of])[within])
        return chains

    def _part(self, sections: Indices, lengths: Floats) -> Complexes:
        kinds = self.kinds[np.clip(sections, 0, len(self.kinds) - 1)]
        return as_chain(_changes_of(*self._per_metre, kinds, lengths, self.model))
