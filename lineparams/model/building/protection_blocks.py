"""From the relay and induced blocks as written to a value for each circuit, and the checks of the earthing."""

import math
from collections.abc import Sequence

from lineparams.model.building.circuit_loads import check_rated, circuit_loads
from lineparams.model.building.route_entries import SpanInput
from lineparams.model.building.structures import structure_entries
from lineparams.model.line.layout import rows_by_circuit
from lineparams.model.line.line_model import InducedSettings, RelaySettings
from lineparams.model.line.protection_keys import EarthFaultKeys, InducedKeys, RelayKeys
from lineparams.model.line.spans import LONGEST_SPAN
from lineparams.reading import units
from lineparams.reading.findings import Findings
from lineparams.reading.key_blocks import one_each
from lineparams.reading.place import Place

_LIKELY_RATINGS = {"current": (units.CURRENT, 2e3), "voltage": (units.VOLTAGE, 150e3)}
_LIKELY_OHMS = {"footing": (0.1, 1e3), "station": (1e-3, 20.0)}


def build_relay_settings(keys: RelayKeys, place: Place, circuits: int, findings: Findings) -> RelaySettings:
    return RelaySettings(
        **{key: _by_circuit(values, [True] * circuits, place.at(key), findings) for key, values in keys}
    )


def build_induced_settings(
    keys: InducedKeys, root: Place, voltages: Sequence[float], phases: Sequence[str], findings: Findings
) -> InducedSettings:
    place, ratings = root.at("induced"), {}
    check_rated(keys.current, place.at("current"), root, findings)
    # An unused circuit has its switches too, but a fence of a wire or two has none.
    has_switch = [
        bool(voltage) or len(rows) == 3 for voltage, rows in zip(voltages, rows_by_circuit(phases), strict=True)
    ]
    for key, values in keys.earthing_switch or ():
        key_place, (kind, likely) = place.at("earthing_switch", key), _LIKELY_RATINGS[key.partition("_")[2]]
        ratings[key] = _by_circuit(values, has_switch, key_place, findings)
        if max(values, default=0) > likely:
            message = f"{kind.show(max(values))} is unlikely for a rated induced value"
            findings.warn(
                key_place,
                "unlikely_value",
                f"{message}; check the unit, and that it is not the switch's short-time or nominal one",
            )
    return InducedSettings(circuit_loads(keys.current, voltages, place.at("current"), findings), ratings)


def _by_circuit(
    written: Sequence[float], takers: Sequence[bool], place: Place, findings: Findings
) -> tuple[float, ...]:
    """0 where there is none. One value for all circuits is that of the `takers`."""
    if isinstance(place.value, list):
        return one_each(written, len(takers), "circuit", place, findings) or ()
    return tuple(written[0] if written and takes else 0.0 for takes in takers)


def check_earthing(keys: EarthFaultKeys, place: Place, spans: Sequence[SpanInput], findings: Findings) -> None:
    entries = structure_entries(spans) or [span.written for span in spans]
    if spans[0].far:
        stations = [entries[0], entries[-1]]
    elif spans[0].length <= LONGEST_SPAN:
        stations = entries[:1]
    else:
        stations = []
    for station, ohms in zip(stations, keys.station_resistances, strict=False):
        if station.has_own("footing_resistance") and station.values["footing_resistance"] != ohms:
            message = "is not used, since the line's end is taken for the station, which has station_resistance"
            hint = "if a tower stands here, add the gantry and its span, or the earth wires' worst current is missed"
            findings.warn(station.place("footing_resistance"), "not_used", f"{message}; {hint}")
    for ohms in keys.station_resistance:
        _warn_if_unlikely("station", ohms, place, findings)
    _warn_if_unlikely("footing", keys.footing_resistance, place, findings)
    for entry in entries[1 if stations else 0 : -1 if spans[0].far else None]:
        owner = entry.entry if entry.has_own("footing_resistance") else entry.defaults
        _warn_if_unlikely("footing", entry.values.get("footing_resistance"), owner, findings)


def _warn_if_unlikely(noun: str, ohms: float | None, owner: Place, findings: Findings) -> None:
    low, high = _LIKELY_OHMS[noun]
    if ohms is not None and not low <= ohms <= high:
        message = f"{units.IMPEDANCE.show(ohms)} is unlikely for a {noun}; check it and its unit"
        findings.warn(
            owner.at(f"{noun}_resistance"),
            "unlikely_value",
            message,
            kind=f"unlikely {noun}",
            size=abs(math.log10(ohms or 1e-9) - 1),
        )
