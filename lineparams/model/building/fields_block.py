"""From the fields block as written to a complete one."""

from collections.abc import Sequence

from lineparams.model.building.circuit_loads import check_rated, spread_over_circuits
from lineparams.model.line.circuits import voltage_levels
from lineparams.model.line.field_keys import FieldKeys, LimitKeys
from lineparams.model.line.field_limits import PUBLISHED_LIMITS, Limits
from lineparams.model.line.line_model import FieldSettings
from lineparams.reading import units
from lineparams.reading.findings import Findings
from lineparams.reading.phrases import listed
from lineparams.reading.place import Place

_HIGHEST_IN_SERVICE = 1.25  # times the nominal voltage
_LIKELY_LIMITS = {"electric": (units.FIELD_STRENGTH, 100, 1e5), "magnetic": (units.FLUX_DENSITY, 1e-7, 1e-2)}


def build_field_settings(
    keys: FieldKeys, root: Place, voltages: tuple[float, ...], frequency: float | None, findings: Findings
) -> FieldSettings:
    """Complete only if no error has been reported."""
    place = root.at("fields")
    check_rated(keys.current, place.at("current"), root, findings)
    currents = spread_over_circuits(keys.current, voltages, place.at("current"), findings)
    return FieldSettings(
        keys=keys,
        voltages=_voltages(keys.voltage, voltages, place.at("voltage"), findings) or voltages,
        currents=currents,
        limits=_limits(keys.limits, frequency, place.at("limits"), findings),
    )


def _voltages(
    written: Sequence[float], nominal: Sequence[float], place: Place, findings: Findings
) -> tuple[float, ...] | None:
    if written and not isinstance(place.value, list) and len(levels := voltage_levels(nominal)) > 1:
        message = f"is one value, but the line has {listed([units.VOLTAGE.show(level) for level in levels])}"
        findings.error(place, f"{message}; give one for each circuit")
        return None
    voltages = spread_over_circuits(written, nominal, place, findings)
    for number, (voltage, usual) in enumerate(zip(voltages or (), nominal, strict=False), 1):
        if usual and not voltage:
            hint = "give its voltage, and for a circuit that is out write none in the line's own voltage"
            findings.error(place, f"is none for circuit {number}, which is live; {hint}")
        elif not usual <= voltage <= _HIGHEST_IN_SERVICE * usual:
            message = (
                f"{units.VOLTAGE.show(voltage)} is unlikely for the highest of a {units.VOLTAGE.show(usual)} circuit"
            )
            findings.warn(place, "unlikely_value", f"{message}; give it between phases, and check the unit")
    return voltages


def _limits(written: LimitKeys | str, frequency: float | None, place: Place, findings: Findings) -> Limits | None:
    if isinstance(written, LimitKeys):
        for key, value in written:
            kind, low, high = _LIKELY_LIMITS[key]
            if value and not low <= value <= high:
                findings.warn(
                    place.at(key), "unlikely_value", kind.amount(value) + " is unlikely for a limit; check the unit"
                )
        return Limits(written.electric, written.magnetic)
    if written not in PUBLISHED_LIMITS or frequency is None:
        return None
    source, by_frequency = PUBLISHED_LIMITS[written]
    if frequency not in by_frequency:
        known = listed([f"{hertz:g}" for hertz in by_frequency])
        hint = "give the values for yours, as {electric: 5 kV/m, magnetic: 100 uT}"
        findings.error(place, f"{written} is built in for {known} Hz only, not {frequency:g} Hz; {hint}")
        return None
    return Limits(*by_frequency[frequency], written, source)
