"""Each study's verdict with its margin, for the summary."""

from collections.abc import Callable, Iterator
from operator import attrgetter

from lineparams.model.line.line_model import LineModel
from lineparams.report.blocks import figure, percent
from lineparams.report.field_tables import judged_fields, spot_words
from lineparams.report.induced_tables import nearest_duty
from lineparams.report.page.chapter import Check
from lineparams.report.unit_systems import UnitSystem
from lineparams.studies.electrical.service import basis_words
from lineparams.studies.electrical.unbalance import Unbalance, passes_in_service
from lineparams.studies.fields.whole_line import Fields
from lineparams.studies.protection.earth_faults import EarthFaults
from lineparams.studies.protection.induced import InducedValues
from lineparams.studies.protection.switch_duty import FIGURES, unit_of
from lineparams.studies.thermal.line_rating import LineRating

UNBALANCE, FIELDS, EARTH_WIRES, SWITCH, RATING = "Unbalance", "Fields", "Earth wires", "Earthing switch", "Rating"


def _held(
    study: str,
    quantity: str,
    value: float,
    limit: float | None,
    unit: str,
    where: str,
    shown: Callable[[float], str] = figure,
) -> Check:
    """A value against its limit, if it has one."""
    if not limit:
        return Check(study, quantity, None, f"{shown(value)} {unit}", "none", "-", where)
    margin = f"{shown(abs(limit - value))} {'points' if unit == '%' else unit} {'under' if value <= limit else 'over'}"
    return Check(study, quantity, value <= limit, f"{shown(value)} {unit}", f"{limit:.5g} {unit}", margin, where)


def unbalance_checks(result: Unbalance) -> Iterator[Check]:
    """In every state; and by what decides, where that is something else."""
    groups = [own for own in (result.in_service, result.unlisted_states) if own]
    residual, negative = (max(groups, key=attrgetter(key)) for key in ("worst_percent", "worst_negative_percent"))
    limit, negative_limit = result.limit_percent, result.negative_sequence_limit_percent
    where = f"state '{residual.worst_state}'"
    yield _held(UNBALANCE, "3·I0/I1 in service", residual.worst_percent, limit, "%", where, percent)
    where = f"state '{negative.worst_negative_state}'"
    yield _held(UNBALANCE, "I2/I1 in service", negative.worst_negative_percent, negative_limit, "%", where, percent)
    if not result.states_decide or (result.passed and not passes_in_service(result)):
        basis = basis_words(result.termination, result.states_decide, are_all=False)
        ratios = (("3·I0/I1", result.worst_percent, limit), ("I2/I1", result.worst_negative_percent, negative_limit))
        for name, value, own_limit in ratios[: 1 + bool(negative_limit)]:
            check = _held(UNBALANCE, f"{name} {basis}", value, own_limit, "%", "the file's own criterion", percent)
            yield check._replace(fails_in_service=not passes_in_service(result))


def field_checks(result: Fields, line: LineModel, units: UnitSystem) -> Iterator[Check]:
    if result.limits is None:
        flux, noun = units["µT"], line.section_noun
        yield _held(FIELDS, "E", result.max_e_kv_per_m, None, "kV/m", spot_words(result.max_e_at, noun, units))
        yield _held(FIELDS, "B", flux.of(result.max_b_ut), None, flux.name, spot_words(result.max_b_at, noun, units))
        return
    judged = judged_fields(result, result.limits, units)
    worst = max(judged, key=lambda own: own[1] / own[2])
    scope = " outside the right of way" * bool(result.left_edge) + ", overhead" * bool(line.known_sections)
    for own in judged:
        where = spot_words(result.worst_at, line.section_noun, units) * (own is worst)
        yield _held(FIELDS, own[0] + scope, *own[1:], where)


def wire_checks(result: EarthFaults) -> Iterator[Check]:
    """The worst of the conductors that have a verdict, and of those that have none."""
    duties = [(wire.earth_wire, own) for wire in result.earth_wires for own in wire.conductors]
    for has_verdict in (True, False):
        if among := [pair for pair in duties if (pair[1].passed is not None) == has_verdict]:
            number, own = max(
                among,
                key=lambda pair: (not pair[1].passed, pair[1].i2t_with_offset_ka2_s / (pair[1].i2t_rating_ka2_s or 1)),
            )
            where = f"wire {number} ({own.name}), fault at {own.at}" + "; it melts" * bool(own.melts)
            check = _held(
                EARTH_WIRES, "I²t with offset", own.i2t_with_offset_ka2_s, own.i2t_rating_ka2_s, "kA²s", where
            )
            yield check._replace(passed=own.passed)


def switch_check(result: InducedValues) -> Check:
    if (nearest := nearest_duty(result)) is None:
        return Check(SWITCH, "induced duties", None, limit="none")
    circuit, key, duty = nearest
    where = f"circuit {circuit.circuit}, state '{duty.state}'" + "; some ratings are missing" * (result.passed is None)
    return _held(SWITCH, FIGURES[key], duty.highest, duty.rating, unit_of(key), where)._replace(passed=result.passed)


def rating_checks(line: LineModel, rating: LineRating) -> list[Check]:
    """For each circuit, its largest current in any state or in the rating block. `rated` must have been settled."""
    loading, checks = line.unbalance, []
    loads = {f"state '{own.name}'": own.amperes(loading.currents) for own in loading.every_state} if loading else {}
    if line.heating_currents:
        pairs = zip(line.heating_currents, rating.circuits, strict=True)
        loads["rating.current"] = [
            own.ampacity_a if own and isinstance(given, str) else float(given if own else 0) for given, own in pairs
        ]
    for number, own in enumerate(rating.circuits):
        if own is None:
            continue
        is_partial = any(
            section.known.circuits[number].rated_current is None for section in line.sections if section.known
        )
        quantity = f"current of circuit {number + 1}" + ", overhead" * is_partial
        place, limit = f"{line.section_noun} {own.limiting_section}", f"{own.ampacity_a:.0f} A"
        if not loads:
            checks.append(Check(RATING, quantity, None, limit=limit, where=f"{place}; the file gives no current"))
            continue
        name, amperes = max(((name, abs(each[number])) for name, each in loads.items()), key=lambda pair: pair[1])
        margin = f"{abs(own.ampacity_a - amperes):.0f} A {'under' if amperes <= own.ampacity_a else 'over'}"
        passed = amperes <= own.ampacity_a
        checks.append(Check(RATING, quantity, passed, f"{amperes:.0f} A", limit, margin, f"{place}, {name}"))
    return checks
