"""From the relay and induced blocks as written to a value for each circuit."""

from collections.abc import Sequence

from lineparams.model.building.circuit_loads import circuit_loads
from lineparams.model.line.line_model import Outage, Transformers
from lineparams.model.line.protection_keys import InducedKeys, RelayKeys
from lineparams.reading.findings import Findings
from lineparams.reading.key_blocks import one_each
from lineparams.reading.place import Place


def build_transformers(keys: RelayKeys, place: Place, voltages: Sequence[float], findings: Findings) -> Transformers:
    return Transformers(**{key: _by_circuit(ratios, voltages, place.at(key), findings) for key, ratios in keys})


def build_outage(keys: InducedKeys, root: Place, voltages: Sequence[float], findings: Findings) -> Outage:
    place = root.at("induced")
    if "rated" in keys.current and root.at("rating").value is None:
        findings.fault(place.at("current"), "rated needs a rating block; add one, or give a current")
    ratings = {
        key: _by_circuit(values, voltages, place.at("earthing_switch", key), findings)
        for key, values in keys.earthing_switch or ()
    }
    return Outage(circuit_loads(keys.current, voltages, place.at("current"), findings), ratings)


def _by_circuit(
    written: Sequence[float], voltages: Sequence[float], place: Place, findings: Findings
) -> tuple[float, ...]:
    """0 where there is none. One value for all circuits is not a fence's."""
    if isinstance(place.value, list):
        return one_each(written, len(voltages), "circuit", place, findings) or ()
    return tuple(written[0] if written and voltage else 0.0 for voltage in voltages)
