"""The frequency, the voltage and the earth model that a script gives its route."""

from collections.abc import Sequence

from lineparams.errors import InputError
from lineparams.formats.imported.request import Request
from lineparams.formats.opendss.elements import Source
from lineparams.formats.opendss.script import Script
from lineparams.formats.opendss.spans import Leg
from lineparams.formats.opendss.syntax import spelled_out
from lineparams.formats.opendss.tracing import Circuit
from lineparams.reading.phrases import listed

_EARTH_MODELS = {"carson": "modified-carson", "fullcarson": "carson", "deri": "complex-depth"}
_GMR_IS_USED = (40.0, 1000.0)  # between these frequencies


def frequency(script: Script, request: Request) -> str:
    if request.frequency:
        return request.frequency
    written = [value for value in (script.default_frequency, *script.frequencies) if value is not None]
    if len(distinct := dict.fromkeys(written)) > 1:
        figures = listed([f"{value:g} Hz" for value in distinct])
        request.warn("assumed", f"sets {figures}, and the last is taken; if that is wrong, give --frequency")
    if written:
        return f"{written[-1]:.10g} Hz"
    request.warn(
        "assumed", "sets no frequency, so OpenDSS's default of 60 Hz is taken; if that is wrong, give --frequency"
    )
    return "60 Hz"


def hertz(frequency: str, request: Request) -> float:
    low, high = _GMR_IS_USED
    if not low < (value := request.hertz(frequency)) < high:
        request.warn(
            "differs_in_tool",
            f"each wire's GMR is taken; at {value:g} Hz, outside {low:g} to {high:g} Hz, OpenDSS ignores the GMR and "
            "takes the wire as solid, so its reactances differ",
        )
    return value


def voltage(circuits: Sequence[Circuit], script: Script, request: Request) -> str | list[str]:
    """Each circuit's, from its own bus."""
    if request.voltage:
        return request.voltage
    found = [
        max((phase.feed.kilovolts or 0 for phase in circuit.values() if phase.feed), default=0) for circuit in circuits
    ]
    if not found or not all(found):
        of_source = next((source.kilovolts for source in script.all(Source) if source.kilovolts), 0)
        if not (assumed := max(found, default=0) or of_source):
            return request.placeholder_voltage()
        which = "a circuit" if any(found) else "the route"
        whose = "the other's" if any(found) else "its source's"
        request.warn(
            "assumed", f"no source feeds {which}, so {whose} {assumed:g} kV is taken; give --voltage to set it"
        )
        found = [kilovolts or assumed for kilovolts in found] or [assumed]
    texts = [f"{kilovolts:.10g} kV" for kilovolts in found]
    return texts[0] if len(set(texts)) == 1 else texts


def earth_model(route: Sequence[Leg], script: Script, request: Request) -> str:
    written = [leg.span.line.written["earthmodel"] for leg in route] or [script.earth_model]
    models = [spelled_out(model, list(_EARTH_MODELS)) or model for model in written]
    if models[0] not in _EARTH_MODELS:
        raise InputError(f"{request.path}: earthmodel: '{models[0]}' is not known; write Carson, FullCarson or Deri")
    if len(set(models)) > 1:
        request.warn("assumed", f"its lines have different earth models, and the first, {models[0]}, is taken for all")
    if models[0] != "deri" and any("spacing" in leg.span.line.written for leg in route):
        request.warn(
            "differs_in_tool",
            f"{models[0]} is taken for all Lines; OpenDSS may solve those on a spacing with Deri regardless",
        )
    return _EARTH_MODELS[models[0]]
