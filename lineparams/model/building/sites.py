"""Where a line's transposition towers may stand."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate

from lineparams.model import quantities
from lineparams.model.building.route_entries import Span, Written
from lineparams.model.building.structures import structure_entries
from lineparams.model.line.line_keys import TranspositionKeys
from lineparams.model.line.route import SAME_PLACE, Section, Structure, nearest_joint
from lineparams.reading import units
from lineparams.reading.findings import Findings
from lineparams.reading.names import folded
from lineparams.reading.place import Place
from lineparams.reading.value_types import Quantity

_DISTANCE = Quantity(units.DISTANCE, 0, quantities.DISTANCE.high)


class Sites:
    def __init__(
        self, spans: Sequence[Span], sections: Sequence[Section], structures: Sequence[Structure], findings: Findings
    ) -> None:
        self._spans, self._sections, self._structures, self._findings = spans, sections, structures, findings
        self._joints = [0.0, *accumulate(section.length for section in sections)]

    def read(self, keys: TranspositionKeys | None, root: Place) -> tuple[float, ...] | None:
        """Distances from the sending end; None for anywhere."""
        # A structure's mark is for itself, and a section's for its far end.
        entries = dict(enumerate(structure_entries(self._spans)))
        entries = entries or dict(enumerate((span.written for span in self._spans), 1))
        marked = any("transposition_site" in entry.values for entry in entries.values())
        place = root.at("transposition", "sites")
        if keys is None or not keys.given("sites"):
            found = list(self._marked(entries)) if marked else None
        else:
            if marked:
                self._findings.fault(place, "cannot stand beside transposition_site marks; keep one of them")
            found = list(self._listed(keys.sites, place))
        return None if found is None else tuple(sorted(set(found)))

    def _marked(self, entries: Mapping[int, Written]) -> Iterator[float]:
        for joint, entry in entries.items():
            if entry.values.get("transposition_site") and 0 < joint < len(self._sections):
                site, before = self._joints[joint], self._sections[joint - 1]
                place = entry.own.at("transposition_site") if entry.has_own("transposition_site") else None
                marks_known = before.known and not self._structures
                if self._is_usable(site - before.length / 2 if marks_known else site, place):
                    yield site

    def _listed(self, texts: Sequence[str], listed_at: Place) -> Iterator[float]:
        by_name, by_tower = defaultdict(list), defaultdict(list)
        for structure, distance in zip(self._structures, self._joints, strict=False):
            by_name[folded(structure.name)].append(distance)
            by_tower[folded(structure.tower_name or "")].append(distance)
        for number, text in enumerate(texts):
            name, place = folded(text), listed_at.at(number)
            if name in by_tower and name not in by_name:  # which the end towers may well be, so nothing is said of them
                yield from (site for site in by_tower[name] if self._is_usable(site, None))
            else:
                sites = by_name.get(name) or self._at_distance(text, place)
                yield from (site for site in sites if self._is_usable(site, place))

    def _at_distance(self, text: str, place: Place) -> list[float]:
        try:
            site: float = _DISTANCE.read(text)
        except ValueError as error:
            unknown = f"'{text}' is no structure or tower of this line; name one, or give a distance such as 12 km"
            self._findings.fault(place, unknown if self._structures else str(error))
            return []
        if site > self._joints[-1] + SAME_PLACE:
            message = f"{units.DISTANCE.show(site)} is beyond the line's end at {units.DISTANCE.show(self._joints[-1])}"
            self._findings.fault(place, f"{message}; give distances from the sending end")
            return []
        if not self._structures:
            return [site]
        joint = nearest_joint(self._joints, site)
        there = f"{self._structures[joint].name} at {units.DISTANCE.show(self._joints[joint])}"
        if (start := self._spans[0].written.values.get("chainage")) and start.value:
            message = f"is a distance from the sending end, not a chainage, so it takes {there}; name the structure"
            self._findings.warn(place, message, "not a chainage")
        elif abs(self._joints[joint] - site) > 1:
            self._findings.warn(place, f"no structure stands at {text}, so the nearest is taken: {there}", "snapped")
        return [self._joints[joint]]

    def _is_usable(self, site: float, place: Place | None) -> bool:
        """Says why not, if the site has a place of its own."""
        if not SAME_PLACE < site < self._joints[-1] - SAME_PLACE:
            why = "is at an end of the line, where no tower stands, and is not used"
        elif all(
            self._sections[bisect_left(self._joints, site + step) - 1].known for step in (-SAME_PLACE, SAME_PLACE)
        ):
            why = "is in a section of sequence_values, which holds no site, and is not used"
        else:
            return True
        if place:
            self._findings.warn(place, why, kind=why)
        return False
