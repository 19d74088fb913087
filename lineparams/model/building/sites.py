"""Where a line's transposition towers may stand."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from lineparams.model.building.route_entries import SectionInput
from lineparams.model.building.route_places import RoutePlaces
from lineparams.model.building.structures import structure_entries
from lineparams.model.line.line_keys import TranspositionKeys
from lineparams.model.line.route import SAME_PLACE, is_within_a_cable
from lineparams.reading.findings import Findings
from lineparams.reading.names import folded
from lineparams.reading.place import Place


class Sites:
    def __init__(self, route: RoutePlaces, findings: Findings) -> None:
        self._route, self._findings = route, findings
        self._spans, self._sections, self._structures = route.spans, route.sections, route.structures
        self._joints = route.joints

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
                self._findings.error(place, "cannot stand beside transposition_site marks; keep one of them")
            found = list(self._listed(keys.sites, place))
        return None if found is None else tuple(sorted(set(found)))

    def _marked(self, entries: Mapping[int, SectionInput]) -> Iterator[float]:
        for joint, entry in entries.items():
            if entry.values.get("transposition_site") and 0 < joint < len(self._sections):
                site, before = self._joints[joint], self._sections[joint - 1]
                place = entry.entry.at("transposition_site") if entry.has_own("transposition_site") else None
                marks_known = not before.is_overhead and not self._structures
                if self._is_usable(site - before.length / 2 if marks_known else site, place):
                    yield site

    def _listed(self, texts: Sequence[str], listed_at: Place) -> Iterator[float]:
        by_name, by_tower = self._route.by_name, defaultdict(list)
        for structure, distance in zip(self._structures, self._joints, strict=False):
            by_tower[folded(structure.tower_name or "")].append(distance)
        for number, text in enumerate(texts):
            name, place = folded(text), listed_at.at(number)
            if name in by_tower and name not in by_name:  # which the end towers may well be, so nothing is said of them
                yield from (site for site in by_tower[name] if self._is_usable(site, None))
            else:
                sites = by_name.get(name) or self._at_distance(text, place)
                yield from (site for site in sites if self._is_usable(site, place))

    def _at_distance(self, text: str, place: Place) -> list[float]:
        if (site := self._route.distance(text, place, "structure or tower")) is None:
            return []
        if not self._structures:
            return [site]
        nearest, there = self._route.nearest_structure(site)
        if self._route.has_other_chainages:
            message = (
                "is a distance from the sending end, not a chainage, so it takes " + there + "; name the structure"
            )
            self._findings.warn(place, "assumed", message, "not a chainage")
        elif abs(nearest - site) > 1:
            self._findings.warn(
                place,
                "assumed",
                f"no structure stands at {text}, so the nearest is taken: " + there,
                "snapped",
                abs(nearest - site),
            )
        return [nearest]

    def _is_usable(self, site: float, place: Place | None) -> bool:
        """Says why not, if the site has a place of its own."""
        if not SAME_PLACE < site < self._joints[-1] - SAME_PLACE:
            why = "is at an end of the line, where no tower stands, and is not used"
        elif is_within_a_cable(self._sections, self._joints, site):
            why = "is in a section of sequence_values, which holds no site, and is not used"
        else:
            return True
        if place:
            self._findings.warn(place, "not_used", why, kind=why)
        return False
