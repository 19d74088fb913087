"""The plans that a line allows, and their exact unbalance.

An *order* says what the file's phases A, B and C become on one stretch, for every circuit. Orders are numbered, with
0 for no change.
"""

import math
from itertools import product
from typing import NamedTuple

import numpy as np

from lineparams.errors import InputError
from lineparams.model.limits import MAX_TRANSPOSED_CIRCUITS
from lineparams.model.line.line_keys import TranspositionKeys
from lineparams.model.line.line_model import LineModel
from lineparams.model.line.route import SAME_PLACE
from lineparams.physics.arrays import Complexes, Flags, Floats, Indices, chunks
from lineparams.studies.electrical.matrices import line_matrices
from lineparams.studies.electrical.termination_cases import TerminationCases

RELABELLINGS = ("ABC", "BCA", "CAB", "ACB", "BAC", "CBA")  # the three rotations first
_VALUES_A_CHUNK = 200_000
_FREE_SITES_FROM_JOINT = 10.0


class Candidates(NamedTuple):
    """Many plans with one number of towers."""

    orders: Indices  # (plans, towers + 1)
    sites: Indices  # (plans, towers), rising

    @staticmethod
    def empty(towers: int) -> "Candidates":
        return Candidates(np.empty((0, towers + 1), int), np.empty((0, towers), int))

    def take(self, rows: Indices | Flags | slice) -> "Candidates":
        return Candidates(self.orders[rows], self.sites[rows])

    @staticmethod
    def joined(*parts: "Candidates") -> "Candidates":
        return Candidates(*map(np.concatenate, zip(*parts, strict=True)))


def stretch_edges(positions: Floats, start: float, end: float) -> Floats:
    """Each plan's tower positions, with the two ends around them."""
    return np.pad(positions, ((0, 0), (1, 1)), constant_values=(start, end))


class Family(NamedTuple):
    """The orders that the first, any middle and the last stretch can take, each whatever the others take."""

    first: Indices
    middle: Indices
    last: Indices

    def choices(self, towers: int) -> list[Indices]:
        if towers == 0:
            return [np.intersect1d(self.first, self.last)]
        return [self.first, *[self.middle] * (towers - 1), self.last]


class PlanSpace:
    def __init__(self, line: LineModel) -> None:
        self.line, self.cases, self.rules = (
            line,
            TerminationCases(line),
            line.transposition or TranspositionKeys.model_construct(),
        )
        self.circuits = list(line.three_phase_circuits)
        if len(self.circuits) > MAX_TRANSPOSED_CIRCUITS:
            message = (
                f"the line has {len(self.circuits)} circuits, over the limit of {MAX_TRANSPOSED_CIRCUITS} for a plan"
            )
            raise InputError(line.says("transposition", f"{message}; try phasings with `lineparams check`"))
        self.matrices = line_matrices(line)
        self.cases.usable(self.matrices.chain(self.cases.loading.line_model))
        self.cascade = self.matrices.cascade(self.cases.loading.line_model)
        self.length = float(self.cascade.boundaries[-1])
        self.joints = self.cascade.boundaries[line.first_pieces]  # between sections, and the two ends
        self._overhead = np.array([not section.known for section in line.sections])
        self.overhead_joints: Floats = self.joints[1:-1][self._overhead[:-1] | self._overhead[1:]]
        self.sites = self._sites()
        # For each order, the number of each three-phase circuit's relabelling.
        self.digits = np.array(list(product(range(6), repeat=len(self.circuits))))
        self.rows = self._rows()
        self._entries = _permuted_entries(self.rows)
        self.families = self._families()

    def order_of(self, digits: Indices) -> Indices:
        return np.asarray(digits @ 6 ** np.arange(len(self.circuits))[::-1])

    def count(self, towers: int) -> int:
        sequences = sum(math.prod(map(len, family.choices(towers))) for family in self.families)
        return sequences * math.comb(len(self.sites), towers)

    def allowed(self, orders: Indices) -> Flags:
        in_family = [
            np.all(
                [
                    np.isin(column, own)
                    for column, own in zip(orders.T, family.choices(orders.shape[1] - 1), strict=True)
                ],
                axis=0,
            )
            for family in self.families
        ]
        return np.asarray(np.any(in_family, axis=0))

    def relabelled(self, chains: Complexes, which: Indices, orders: Indices) -> Complexes:
        """P·T·Pᵀ for each chain T of `chains[which]`, with the permutation P of its order."""
        picked: Complexes = chains.take(which[..., None] * chains[0].size + self._entries[orders])
        return picked.reshape(*picked.shape[:-1], *chains.shape[1:])

    def stretches(self, positions: Floats) -> tuple[Complexes, Indices]:
        """The distinct chains between towers at these distances, and which of them each stretch has."""
        edges = stretch_edges(positions, 0, self.length)
        distinct, which = np.unique(edges[:, :-1] + 1j * edges[:, 1:], return_inverse=True)
        return self.cascade.between(distinct.real, distinct.imag), which.reshape(len(positions), -1)

    def chains(self, orders: Indices, positions: Floats) -> Complexes:
        """Of whole lines."""
        parts, which = self.stretches(positions)
        total = self.relabelled(parts, which[:, 0], orders[:, 0])
        for stretch in range(1, orders.shape[1]):
            total = total @ self.relabelled(parts, which[:, stretch], orders[:, stretch])
        return total

    def ratios(self, plans: Candidates) -> Complexes:
        """(plans, values): the ratios to the limits. The largest in size is the plan's score."""
        return np.concatenate(
            [
                self.cases.against_limits(self.chains(plans.orders[rows], self.sites[plans.sites[rows]]))
                for rows in chunks(len(plans.orders), self.chunk_size)
            ]
        )

    @property
    def chunk_size(self) -> int:
        return max(16, _VALUES_A_CHUNK // int(self._entries.shape[1]))

    def nearest_sites(self, positions: Floats) -> Indices:
        return _nearest(self.sites, positions)

    def _sites(self) -> Floats:
        joints = self.joints
        if self.line.transposition_sites is not None:
            sites = np.array(self.line.transposition_sites, dtype=float)
            joint = joints[_nearest(joints, sites)]
            sites = np.unique(np.where(np.abs(joint - sites) <= SAME_PLACE, joint, sites))
            return np.asarray(sites[np.diff(sites, prepend=0) > SAME_PLACE])
        # "Anywhere" is every joint of an overhead section; and unless those are the route's structures, round
        # distances a metre or ten apart within such sections.
        if self.line.structures:
            return self.overhead_joints
        step = max(1.0, 10.0 ** math.floor(math.log10(self.length / 2e4)))
        grid = np.arange(step, self.length, step)
        clear = np.abs(joints[_nearest(joints, grid)] - grid) >= _FREE_SITES_FROM_JOINT
        return np.union1d(grid[clear & self._overhead[np.searchsorted(joints[1:-1], grid)]], self.overhead_joints)

    def _rows(self) -> Indices:
        """For each order, the file's row that each row of the relabelled matrices comes from."""
        came_from = np.array([[relabelling.index(letter) for letter in "ABC"] for relabelling in RELABELLINGS])
        rows = np.tile(np.arange(len(self.line.phases)), (len(self.digits), 1))
        for column, own in enumerate(self.line.three_phase_circuits.values()):
            rows[:, own] = own[0] + came_from[self.digits[:, column]]
        return rows

    def _families(self) -> list[Family]:
        fixed = [number == 0 or not self.rules.rephase for number in self.circuits]
        may_start = ~self.digits[:, fixed].any(axis=1)
        may_end = ~self.digits.any(axis=1) | (not self.rules.keep_end_phasing)
        # Rotations never change a circuit's sense, so each combination of senses is a family of its own.
        sense = self.order_of(self.digits // 3) * (self.rules.moves == "rotate")
        families = [
            Family(*(np.flatnonzero((sense == value) & fits) for fits in (may_start, True, may_end)))
            for value in np.unique(sense)
        ]
        return [family for family in families if family.first.size and family.last.size]


def _permuted_entries(rows: Indices) -> Indices:
    """For each order, where in a flattened chain T each entry of P·T·Pᵀ stands. P moves voltages and currents alike."""
    both = np.hstack([rows, rows + rows.shape[1]])
    return np.asarray(both[:, :, None] * both.shape[1] + both[:, None, :]).reshape(len(both), -1)


def _nearest(rising: Floats, values: Floats) -> Indices:
    return np.asarray(np.searchsorted(0.5 * (rising[1:] + rising[:-1]), values))


def scores(ratios: Complexes) -> Floats:
    """Rounded, so that mirror-image plans tie and the first, which changes least, wins on every machine."""
    return np.asarray(np.abs(ratios).max(axis=-1).round(11))
