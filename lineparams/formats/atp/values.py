"""What a conductor card and a frequency card say."""

import cmath
import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from lineparams.formats.atp.cards import CONDUCTOR, FREQUENCY, Field
from lineparams.formats.atp.deck import Card, Subcase, Units
from lineparams.formats.imported.wires import Keys, Wire
from lineparams.physics.internal_impedance import gmr_from_reactance
from lineparams.reading import units
from lineparams.reading.findings import Findings
from lineparams.reading.phrases import listed_briefly
from lineparams.reading.place import Place

Values = dict[str, float]  # of the fields that are not blank

_REPEATING = list(CONDUCTOR)[:6]
_READ_OF_A_FREQUENCY = {name: field for name, field in FREQUENCY.items() if not name.startswith("print")}
_TUBE = 4
_LARGEST = 1e9  # beyond any field's digits, so only an exponent reaches it


class Conditions(NamedTuple):
    """Of the frequency card that stands for the line."""

    place: Place
    resistivity: float
    frequency: float
    length: float | None
    segmented: bool


def place_of(card: Card, fields: Mapping[str, Field], name: str) -> Place:
    first, last, _ = fields[name]
    return card.place._replace(key=name, subject=f"columns {first}-{last}" if last > first else f"column {first}")


def values_of(card: Card, fields: Mapping[str, Field], findings: Findings) -> Values:
    if "\t" in card.text or "," in card.text:
        findings.error(card.place, "has a tab or a comma; put each value in its own columns, with spaces and a point")
        return {}
    values = {}
    for name, field in fields.items():
        try:
            if (value := field.read(card.text)) is None:
                continue
            if abs(value) > _LARGEST:
                raise ValueError(f"{value:g} is out of range; check its exponent")
        except ValueError as error:
            findings.error(place_of(card, fields, name), str(error))
            continue
        values[name] = value
        if value and field.decimals and "." not in field.cut(card.text) and name != "accuracy":
            message = f"'{field.cut(card.text)}' has no point, so it stands for {value:g}, as in ATP"
            findings.warn(place_of(card, fields, name), "assumed", message, kind=f"point {name}")
    return values


def conductor_values(card: Card, above: Values, findings: Findings) -> Values:
    """With the blanks among its first six fields filled from the card above."""
    written = values_of(card, CONDUCTOR, findings)
    values = {name: above.get(name, 0) for name in _REPEATING} | written
    if values["reactance type"] == _TUBE and written.keys() & {"reactance type", "resistance"}:
        values["reactance or GMR"] = written.get("reactance or GMR", 0)  # another wire's value is not its permeability
    for name in ("height at the tower", "height at mid-span"):
        if written.get(name) == 0:
            findings.warn(
                place_of(card, CONDUCTOR, name), "assumed", "is 0, so the other height is taken, as for a blank", name
            )
    if written.get("bundle spacing") and written.get("bundle count", 1) <= 1:
        message = "has a bundle spacing, but no count above 1 in columns 79-80, so it is one wire"
        findings.warn(card.place, "not_used", message, kind=message)
    return values


def conductor_keys(card: Card, values: Values, system: Units, hertz: float, findings: Findings) -> Keys:
    """`hertz` is that of the frequency card. A ValueError says why it is no conductor."""
    wall, kind, value = values["wall"], values["reactance type"], values["reactance or GMR"]
    keys = {"diameter": f"{values['diameter']:.10g} {system.size}"}
    keys["dc_resistance" if wall else "ac_resistance"] = f"{values['resistance']:.10g} ohm/{system.distance}"
    keys |= {"thickness_ratio": f"{wall:.10g}"} if wall else {}
    if kind in (0, 1):
        return keys | _reactance_keys(value, 60 if kind else hertz, system)
    if kind in (2, 3):
        return keys | ({"gmr": f"{value:.10g} {system.size}"} if kind == 2 else {"gmr_ratio": f"{value:.10g}"})
    if kind != _TUBE:
        raise ValueError(f"{kind} in columns 17-18 is no type of reactance; write 0, 1, 2, 3 or 4")
    if not wall:
        raise ValueError("type 4 in columns 17-18 needs the wall over the diameter in columns 4-8; .5 is solid")
    if value not in (0, 1):
        message = f"beside type 4, {value:g} is taken as the relative permeability; the BPA EMTP would ignore it"
        findings.warn(place_of(card, CONDUCTOR, "reactance or GMR"), "differs_in_tool", message, kind="permeability")
        keys["relative_permeability"] = f"{value:.10g}"
    return keys


def _reactance_keys(reactance: float, hertz: float, system: Units) -> Keys:
    if reactance <= 0:
        raise ValueError("has no reactance in columns 19-26; give one, or another type in columns 17-18")
    if (system.spacing, hertz) == ("ft", 60):
        return {"reactance_at_1_ft": f"{reactance:.10g} ohm/{system.distance}"}
    per_metre = units.REACTANCE.to_si(reactance, f"ohm/{system.distance}")
    return {"gmr": f"{1e3 * gmr_from_reactance(per_metre, units.LENGTH.units[system.spacing], hertz):.8g} mm"}


def wires_of(values: Values, system: Units, conductor: str, segmented: bool) -> Iterator[Wire]:
    """One, or those of its bundle. A ValueError says why they have no place."""
    size = units.LENGTH.units[system.place]
    at_tower, at_middle = (size * values.get(f"height at {where}", 0) for where in ("the tower", "mid-span"))
    at_tower, at_middle = at_tower or at_middle, at_middle or at_tower
    if min(at_tower, at_middle) <= 0:
        raise ValueError("has no height above ground in columns 43-58; give one")
    count, spacing = max(1, int(values.get("bundle count", 1))), values.get("bundle spacing", 0)
    if count > 1 and spacing <= 0:
        raise ValueError("a bundle needs its spacing in columns 59-66; give one, or leave the count in 79-80 blank")
    radius = spacing * units.SIZE.units[system.size] / (2 * math.sin(math.pi / count)) if count > 1 else 0
    for k in range(count):
        offset = cmath.rect(radius, math.radians(values.get("bundle angle", 0) - 360 * k / count))
        x, y = size * values.get("x", 0) + offset.real, at_tower + offset.imag
        yield Wire(x, y, conductor, at_tower - at_middle, segmented)


def conditions_of(subcase: Subcase, wanted: float | None, findings: Findings) -> Conditions | None:
    """From the first card of the line's own, or from that with the `wanted` frequency. None after an error."""
    errors_before = findings.error_count
    cards = [(card, values_of(card, _READ_OF_A_FREQUENCY, findings)) for card in subcase.frequencies]
    if not cards:
        findings.error(subcase.place, "has no frequency card; put one after the blank card that ends the conductors")
    if findings.error_count > errors_before:
        return None
    single = [reading for reading in cards if not reading[1].get("decades")]
    usable = single[subcase.is_for_a_fit :]  # whose first is that of the modal transformation
    card, values = next(
        (reading for reading in cards if reading[1].get("frequency") == wanted), (usable or single or cards)[0]
    )
    place, frequency = place_of(card, FREQUENCY, "frequency"), values.get("frequency", 0) or wanted or 0
    others = [
        f"{card_values['frequency']:g} Hz"
        for _, card_values in usable
        if card_values.get("frequency", frequency) != frequency
    ]
    if sum(card_values.get("frequency") == frequency for _, card_values in usable) > 1:
        message = f"is the first of several cards at {frequency:g} Hz, and the others are not carried over"
        findings.warn(card.place, "not_carried_over", message, kind="cards")
    if wanted is None and (others or not usable):
        but = f"not {listed_briefly(others, 5)}" if others else "but it may be a scan's or a fit's, and not the line's"
        findings.warn(
            place, "assumed", f"{frequency:g} Hz is taken, {but}; give --frequency for another", kind="frequency"
        )
    if frequency <= 0:
        findings.error(place, "is not above 0; write one, or give --frequency")
    if values.get("resistivity", 0) <= 0:
        findings.error(place_of(card, FREQUENCY, "resistivity"), "is not above 0; write the earth's, in ohm m")
    _name_what_atp_does_otherwise(subcase, card, values, findings)
    figures = (values.get("resistivity", 0), frequency, values.get("length") or None, values.get("segmented", 0) > 0)
    return Conditions(card.place, *figures) if findings.error_count == errors_before else None


def _name_what_atp_does_otherwise(subcase: Subcase, card: Card, values: Values, findings: Findings) -> None:
    if not 0 < (accuracy := values.get("accuracy", 1e-6)) <= 1e-4:
        does = "cuts Carson's series short" if accuracy else "leaves the earth out of the impedance"
        message = f"with {accuracy:g}, ATP {does}; a line file takes the whole of Carson's correction"
        findings.warn(place_of(card, FREQUENCY, "accuracy"), "differs_in_tool", message, kind="accuracy")
    if subcase.is_transposed or (subcase.is_for_a_fit and not values.get("untransposed")):
        message = "ATP may model it as transposed all along; the line file has the wires as they hang"
        findings.warn(subcase.place, "differs_in_tool", message, kind="transposed")
