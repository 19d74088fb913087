"""A section or a structure as it is written: its own keys over those of `defaults`."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from lineparams.model.line.route_keys import CATENARY_KEYS, SectionKeys
from lineparams.reading.findings import Findings
from lineparams.reading.key_blocks import validate_keys
from lineparams.reading.place import Place

_ALTERNATIVES = (*CATENARY_KEYS.items(), *((catenary, sag) for sag, catenary in CATENARY_KEYS.items()))


class SectionInput(NamedTuple):
    values: dict[str, Any]  # an invalid key has the value None
    entry: Place
    defaults: Place

    def has_own(self, key: str) -> bool:
        return key in self.entry.value

    def place(self, key: str) -> Place:
        inherited = key in self.values and not self.has_own(key)
        return (self.defaults if inherited else self.entry).at(key)

    def as_written(self, key: str) -> Any:
        """Of a key that is given, here or under defaults."""
        return (self.entry if self.has_own(key) else self.defaults).value[key]

    def differs_by_wire(self, key: str) -> bool:
        return len(set(self.values.get(self.sag_key(key)) or ())) > 1

    def sag_key(self, key: str) -> str:
        """The catenary's key where that stands for this sag."""
        return CATENARY_KEYS[key] if CATENARY_KEYS.get(key) in self.values else key


class SpanInput(NamedTuple):
    """What a section is built from. Between two structures, `written` is the first and `far` the second."""

    name: str
    length: float  # 0 if an error leaves it unknown
    written: SectionInput
    far: SectionInput | None = None

    @property
    def is_known(self) -> bool:
        """Whether it has sequence values. Wires of its own go before such values under defaults."""
        has_own = self.written.has_own
        has_wires = has_own("conductor") or (has_own("tower") and self.far is None)
        return has_own("sequence_values") or ("sequence_values" in self.written.values and not has_wires)

    def place(self, key: str) -> Place:
        """For an error that its length or towers have a part in, so that a key from defaults would not tell where."""
        if self.far:
            return self.written.entry._replace(subject=f"span {self.name}").at(key)
        by_length = key in CATENARY_KEYS.values() and not self.written.has_own(key)
        return self.written.entry.at(key) if by_length else self.written.place(key)


def read_entries(
    block: type[SectionKeys], places: Sequence[Place], defaults: Place, findings: Findings
) -> list[SectionInput]:
    """Without those that hold no keys, which have been reported."""
    shared = {} if defaults.value is None else validate_keys(SectionKeys, defaults, findings)
    entries = []
    for place in places:
        given = validate_keys(block, place, findings)
        values = shared | given
        for key, other in _ALTERNATIVES:
            if key in given and other not in given:
                values.pop(other, None)
        if isinstance(place.value, dict):
            entries.append(SectionInput(values, place, defaults))
    return entries


def read_sections(places: Sequence[Place], defaults: Place, findings: Findings) -> list[SpanInput]:
    spans = []
    for number, written in enumerate(read_entries(SectionKeys, places, defaults, findings), 1):
        if "length" not in written.values:
            findings.error(written.place("length"), "is missing; give it in this section or under defaults")
        spans.append(SpanInput(written.values.get("name") or str(number), written.values.get("length") or 0.0, written))
    return spans
