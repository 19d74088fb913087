"""The fields of a line under its plans, whose orders are the corridor's cases."""

from collections.abc import Iterator, Sequence

import numpy as np

from lineparams.physics.arrays import Floats, Indices
from lineparams.reading.diagnostics import Diagnostic
from lineparams.studies.fields.corridor import Corridor
from lineparams.studies.fields.field_warnings import field_warnings
from lineparams.studies.fields.peaks import FieldPeaks, field_peaks
from lineparams.studies.fields.survey import Survey, limit_shares, survey
from lineparams.studies.transposition.field_zones import OVERLAP, FieldZones
from lineparams.studies.transposition.plan_space import PlanSpace

_Placed = tuple[Indices, Floats]  # a plan's orders, and its towers' positions


class PlanFields:
    """`hopeless` names the sections that are over a limit in every order. `zones` is None where they settle nothing."""

    def __init__(self, space: PlanSpace) -> None:
        self.corridor, self._boundaries = Corridor(space.line), space.cascade.boundaries
        self._cases, spans = space.rows.argsort(axis=1), self.corridor.spans
        by_kind = np.zeros((len(spans.distinct), len(self._cases)), bool)
        for kinds, shares in limit_shares(self.corridor, self._cases) if self.corridor.settings.limits else ():
            by_kind[kinds] = shares > 1
        is_over = np.zeros((len(space.line.pieces), len(self._cases)), bool)
        np.logical_or.at(is_over, spans.pieces, by_kind[spans.kinds])
        numbers = {space.line.pieces[piece].section: None for piece in np.flatnonzero(is_over.all(axis=1))}
        self.hopeless = tuple(space.line.sections[number].name for number in numbers)
        self.zones = FieldZones(self._boundaries, is_over.T) if is_over.any() and not self.hopeless else None

    def peaks(self, plans: Sequence[_Placed]) -> list[FieldPeaks]:
        return [field_peaks(self.corridor, *surveyed) for surveyed in self._surveyed(plans, with_states=False)]

    def warnings(self, plan: _Placed) -> list[Diagnostic]:
        return list(field_warnings(self.corridor, *next(self._surveyed([plan], with_states=True))))

    def _surveyed(self, plans: Sequence[_Placed], with_states: bool) -> Iterator[tuple[Survey, Indices, Indices]]:
        """For each plan the corridor's uses, each with its case in the survey."""
        used = np.unique(np.concatenate([orders for orders, _ in plans]))
        found, pieces = survey(self.corridor, self._cases[used], with_states), self.corridor.spans.pieces
        starts, ends = self._boundaries[pieces, None], self._boundaries[pieces + 1, None]
        for orders, positions in plans:
            edges = np.array([-np.inf, *positions, np.inf])
            uses, stretches = np.nonzero((edges[1:] > starts + OVERLAP) & (edges[:-1] < ends - OVERLAP))
            yield found, uses, np.searchsorted(used, orders[stretches])
