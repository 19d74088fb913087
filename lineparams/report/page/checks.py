"""Each study's verdict with its margin, for the summary."""

from collections.abc import Callable, Iterator
from operator import attrgetter, itemgetter

from lineparams.model.line.line_model import LineModel
from lineparams.report.blocks import figure, percent
from lineparams.report.field_tables import judged_fields, spot_words
from lineparams.report.induced_tables import nearest_duty
from lineparams.report.page.chapter import Check
from lineparams.report.unit_systems import UnitSystem
from lineparams.studies.electrical.service import basis_words
from lineparams.studies.electrical.unbalance import Unbalance, passes_in_service, solved_setups
from lineparams.studies.fields.whole_line import Fields
from lineparams.studies.prepared.line_rating import LineRating
from lineparams.studies.prepared.prepared_line import PreparedLine
from lineparams.studies.protection.earth_faults import EarthFaults
from lineparams.studies.protection.induced import InducedValues
from lineparams.studies.protection.switch_duty import FIGURES, unit_of

UNBALANCE, FIELDS, EARTH_WIRES, SWITCH, RATING = "Unbalance", "Fields", "Earth wires", "Earthing switch", "Rating"
_OTHERWISE_DIVIDED = 1.01  # times the stated current; twin circuits differ by less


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
    gap = shown(abs(limit - value))
    gap = gap if float(gap) else f"{abs(limit - value):.1g}"  # a failure is never 0 over
    margin = f"{gap} {'points' if unit == '%' else unit} {'under' if value <= limit else 'over'}"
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
    scope = " outside the right of way" * bool(result.left_edge) + ", overhead" * bool(line.cables)
    for own in judged:
        where = spot_words(result.worst_at, line.section_noun, units) if own is worst else "the highest of the line"
        yield _held(FIELDS, own[0] + scope, *own[1:], where)


def wire_checks(result: EarthFaults) -> Iterator[Check]:
    """The worst of the conductors that have a verdict, and of those that have none."""
    duties = [(wire.earth_wire, own) for wire in result.earth_wires for own in wire.conductors]
    for has_verdict in (True, False):
        if among := [pair for pair in duties if (pair[1].survives is not None) == has_verdict]:
            number, own = max(
                among,
                key=lambda pair: (
                    not pair[1].survives,
                    pair[1].i2t_with_offset_ka2_s / (pair[1].i2t_rating_ka2_s or 1),
                ),
            )
            where = f"wire {number} ({own.name}), fault at structure {own.at}" + "; it melts" * bool(own.melts)
            check = _held(
                EARTH_WIRES, "I²t with offset", own.i2t_with_offset_ka2_s, own.i2t_rating_ka2_s, "kA²s", where
            )
            yield check._replace(passed=own.survives)


def switch_check(result: InducedValues) -> Check:
    if (nearest := nearest_duty(result)) is None:
        return Check(SWITCH, "induced duties", None, limit="none")
    circuit, key, duty = nearest
    where = f"circuit {circuit.circuit}, state '{duty.state}'" + "; some ratings are missing" * (result.passed is None)
    return _held(SWITCH, FIGURES[key], duty.highest, duty.rating, unit_of(key), where)._replace(passed=result.passed)


def lacks_a_cables_rating(line: LineModel, circuit: int) -> bool:
    return any(cable.rated_currents[circuit] is None for cable in line.cables)


def _loads(line: PreparedLine, circuit: int, solved: Unbalance | None) -> dict[str, float]:
    """Every current that the file gives a circuit, by where. Circuits on one busbar may divide theirs otherwise."""
    loads = {f"state '{state.name}'": abs(line.amperes(state)[circuit]) for state in line.states if line.unbalance}
    for _, name, _, figures in solved_setups(solved) if solved else ():
        ends = figures.circuits[circuit]
        if name and ends and ends.sending.positive_a > _OTHERWISE_DIVIDED * loads[f"state '{name}'"]:
            loads[f"state '{name}', as the line divides it"] = ends.sending.positive_a
    for key in ("rating.current", "induced.current", "fields.current"):
        if key in line.currents:
            loads[key] = abs(line.currents[key][circuit])
    return loads


def rating_checks(line: PreparedLine, rating: LineRating, solved: Unbalance | None) -> list[Check]:
    """Of each circuit's largest current."""
    checks = []
    for number, own in ((number, own) for number, own in enumerate(rating.circuits) if own):
        quantity = f"current of circuit {number + 1}" + ", overhead" * lacks_a_cables_rating(line, number)
        place, limit = f"{line.section_noun} {own.limiting_section}", f"{own.ampacity_a:.0f} A"
        if not (loads := _loads(line, number, solved)):
            checks.append(Check(RATING, quantity, None, limit=limit, where=f"{place}; the file gives no current"))
            continue
        name, amperes = max(loads.items(), key=itemgetter(1))
        gap, passed = abs(own.ampacity_a - amperes), amperes <= own.ampacity_a
        margin = f"{gap:{'.0f' if gap >= 1 else '.1g'}} A {'under' if passed else 'over'}"
        check = Check(RATING, quantity, passed, f"{amperes:.0f} A", limit, margin, f"{place}, {name}")
        checks.append(check._replace(share=round(amperes / (own.ampacity_a or 1), 9)))
    return checks
