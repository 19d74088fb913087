"""The plans that a line allows, and their exact unbalance.

An *order* says what the file's phases A, B and C become on one stretch, for every circuit. Orders are numbered, with
0 for no change.
"""

import copy
import math
from itertools import product
from typing import NamedTuple

import numpy as np

from lineparams.errors import InputError
from lineparams.model.limits import MAX_TRANSPOSED_CIRCUITS
from lineparams.model.line.line_keys import TranspositionKeys
from lineparams.physics.arrays import Complexes, Flags, Floats, Indices, chunks
from lineparams.physics.twoport import in_series
from lineparams.studies.electrical.setups import Setups
from lineparams.studies.electrical.termination_cases import TerminationCases, usable_chain
from lineparams.studies.prepared.neighbour_sources import source_owners
from lineparams.studies.prepared.prepared_line import PreparedLine
from lineparams.studies.transposition.field_zones import FieldZones
from lineparams.studies.transposition.ranking import Ranking, sizes_of
from lineparams.studies.transposition.sites import TowerSites

RELABELLINGS = ("ABC", "BCA", "CAB", "ACB", "BAC", "CBA")  # the three rotations first
_VALUES_A_CHUNK = 200_000
_OVER_A_FIELD_LIMIT = 1e6  # added to a plan's score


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
    def __init__(self, line: PreparedLine) -> None:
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
        usable_chain(line, line.chain(self.cases.loading.line_model))
        self.cascade = line.matrices.cascade(self.cases.loading.line_model)
        self.length = float(self.cascade.boundaries[-1])
        self.sites = TowerSites(line, self.cascade.boundaries[line.first_pieces])
        self.ranking = Ranking(self.cases.loading.negative_sequence_limit is not None)
        # For each order, the number of each three-phase circuit's relabelling.
        self.digits = np.array(list(product(range(6), repeat=len(self.circuits))))
        self.rows = self._rows()
        self._entries = _permuted_entries(self.rows, len(source_owners(line.neighbours)))
        self.families = self._families()
        self.zones: FieldZones | None = None

    def within(self, zones: FieldZones) -> "PlanSpace":
        """Only the plans that keep the field limits."""
        space, is_over = copy.copy(self), zones.is_over
        usable = ~np.array([is_over[:, 0], is_over.all(axis=1), is_over[:, -1]])
        families = [
            Family(*(orders[fits[orders]] for orders, fits in zip(family, usable, strict=True)))
            for family in self.families
        ]
        space.zones, space.families = zones, [family for family in families if family.first.size and family.last.size]
        return space

    def keeps_field_limits(self, plans: Candidates, start: float = 0.0, end: float = math.inf) -> Flags:
        """Of whole plans, or of their parts between two distances."""
        if self.zones is None:
            return np.ones(len(plans.orders), bool)
        return self.zones.keeps(plans.orders, stretch_edges(self.sites.distances[plans.sites], start, end))

    def order_of(self, digits: Indices) -> Indices:
        return np.asarray(digits @ 6 ** np.arange(len(self.circuits))[::-1])

    def count(self, towers: int) -> int:
        """With those whose towers stand too close."""
        sequences = sum(math.prod(map(len, family.choices(towers))) for family in self.families)
        return sequences * math.comb(len(self.sites), towers)

    def allowed(self, orders: Indices) -> Flags:
        in_family = [
            np.all(
                [
                    np.isin(column, choices)
                    for column, choices in zip(orders.T, family.choices(orders.shape[1] - 1), strict=True)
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
            total = in_series(total, self.relabelled(parts, which[:, stretch], orders[:, stretch]))
        return total

    def ratios(self, plans: Candidates) -> Complexes:
        """(plans, parts, values), as the ranking takes them."""
        return np.concatenate(
            [
                self.against_limits(self.chains(plans.orders[rows], self.sites.distances[plans.sites[rows]]))
                for rows in chunks(len(plans.orders), self.plans_at_once)
            ]
        )

    def against_limits(self, chains: Complexes, setups: Setups | None = None) -> Complexes:
        """The ratios of whole lines, in all that decides or only in some `setups`."""
        setups, loading = setups or self.cases.deciding, self.cases.loading
        ratios = setups.current_ratios(chains) / (loading.limit, loading.negative_sequence_limit or loading.limit)
        live = np.moveaxis(ratios, (-4, -3), (-5, -2))[..., setups.is_live, :, :]
        values = live.reshape(*live.shape[:-3], -1)
        if values.shape[-2] == 1:
            return values
        return np.stack([values[..., 0, :], sizes_of(values[..., 1:, :])], axis=-2)

    def scores(self, ratios: Complexes, plans: Candidates | None = None) -> Floats:
        """Given the `plans`, those over a field limit come last."""
        scores = self.ranking.scores(sizes_of(ratios))
        return scores + _OVER_A_FIELD_LIMIT * ~self.keeps_field_limits(plans) if self.zones and plans else scores

    @property
    def chunk_size(self) -> int:
        return max(16, _VALUES_A_CHUNK // int(self._entries.shape[1]))

    @property
    def plans_at_once(self) -> int:
        """That are solved in all the deciding states."""
        return max(16, self.chunk_size // len(self.cases.deciding.names))

    def _rows(self) -> Indices:
        """For each order, the file's row that each row of the relabelled matrices comes from."""
        came_from = np.array([[relabelling.index(letter) for letter in "ABC"] for relabelling in RELABELLINGS])
        rows = np.tile(np.arange(len(self.line.phases)), (len(self.digits), 1))
        for column, circuit_rows in enumerate(self.line.three_phase_circuits.values()):
            rows[:, circuit_rows] = circuit_rows[0] + came_from[self.digits[:, column]]
        return rows

    def _families(self) -> list[Family]:
        fixed = [number == 0 or not self.rules.rephase for number in self.circuits]
        may_start = ~self.digits[:, fixed].any(axis=1)
        may_end = ~self.digits.any(axis=1) | (not self.rules.keep_end_phasing)
        # Rotations never change a circuit's sense, so each combination of senses is a family of its own.
        sense = self.order_of(self.digits // 3) if self.rules.moves == "rotate" else np.zeros(len(self.digits), int)
        families = [
            Family(*(np.flatnonzero((sense == value) & fits) for fits in (may_start, True, may_end)))
            for value in np.unique(sense)
        ]
        return [family for family in families if family.first.size and family.last.size]


def _permuted_entries(rows: Indices, sources: int) -> Indices:
    """For each order, where in a flattened chain T each entry of P·T·Pᵀ stands.

    P moves voltages and currents alike, and leaves the neighbours' sources where they are.
    """
    both, size = np.hstack([rows, rows + rows.shape[1]]), 2 * rows.shape[1]
    columns = np.hstack([both, np.tile(np.arange(size, size + sources), (len(rows), 1))])
    return np.asarray(both[:, :, None] * (size + sources) + columns[:, None, :]).reshape(len(both), -1)
