"""What the survey comes to, for the whole line, for one section or for a plan."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

from lineparams.model.line.line_model import FieldSettings
from lineparams.model.line.states import NORMAL
from lineparams.physics.arrays import Floats, Indices, place_of_largest
from lineparams.reading.sentences import amount
from lineparams.studies.checks import Check, held
from lineparams.studies.fields.corridor import Corridor
from lineparams.studies.fields.survey import ELECTRIC, MAGNETIC, SOUND, Survey, limit_values
from lineparams.studies.result import Result


@dataclass(frozen=True)
class FieldLimits(Result):
    """`name` and `source` are None for a file's own values."""

    name: str | None
    source: str | None
    e_kv_per_m: float | None
    b_ut: float | None


@dataclass(frozen=True)
class Spot(Result):
    """`neighbour` names the line whose axis is nearest, unless that is ours."""

    section: str
    x_m: float
    neighbour: str | None


@dataclass(frozen=True)
class Edge(Result):
    """Of the right of way. Each value is the highest along it."""

    x_m: float
    e_kv_per_m: float
    b_ut: float
    noise_db: float | None


@dataclass(frozen=True, eq=False)
class FieldPeaks(Result):
    """The `judged` values are the highest outside the right of way; without one, they are the peaks.

    `limit_percent` is the larger of them against its limit. `worst_at` is its place, or without limits the peak of B.
    """

    passed: bool | None
    max_e_kv_per_m: float
    max_b_ut: float
    max_noise_db: float | None
    over_limit_m: tuple[float, float] | None
    judged_e_kv_per_m: float
    judged_b_ut: float
    limit_percent: float | None
    worst_at: Spot
    max_e_at: Spot
    max_b_at: Spot
    max_noise_at: Spot | None
    left_edge: Edge | None
    right_edge: Edge | None


def field_limits(settings: FieldSettings) -> FieldLimits | None:
    if settings.limits is None:
        return None
    electric, magnetic, name, source = settings.limits
    return FieldLimits(name, source, electric and electric / 1e3, magnetic and float(f"{1e6 * magnetic:.12g}"))


def decibels(sound: float) -> float | None:
    """None where no wire has a voltage."""
    return 10 * math.log10(sound) if sound > 0 else None


def reach_of(ends: Floats) -> tuple[float, float] | None:
    """The outermost of these left and right ends, to a centimetre."""
    left, right = float(ends[:, 0].min()), float(ends[:, 1].max())
    return (round(left, 2) + 0.0, round(right, 2) + 0.0) if math.isfinite(left) else None


def severity(corridor: Corridor, found: Survey, kinds: Indices, cases: Indices | int) -> tuple[Floats, Floats]:
    """By which mid-spans rank, for E and B, and where: each over its limit, or without limits the peak of B."""
    if corridor.settings.limits:
        return found.judged[kinds, cases] / limit_values(corridor.settings), found.judged_places[kinds, cases]
    peaks = found.peaks[kinds, cases, :SOUND]
    return peaks * (0, 1) if peaks[:, MAGNETIC].any() else peaks, found.places[kinds, cases, :SOUND]


def _highest_spot(corridor: Corridor, uses: Indices, values: Floats, places: Floats) -> Spot:
    row, column = divmod(place_of_largest(values.ravel()), values.shape[1])
    spans, x = corridor.spans, float(places[row, column])
    nearest = min(spans.distinct[spans.kinds[uses[row]]], key=lambda wires: abs(wires.offset - x))
    return Spot(corridor.line.sections[spans.sections[uses[row]]].name, round(x, 2) + 0.0, nearest.name)


def spot_words(spot: Spot, noun: str) -> str:
    return f"in {noun} {spot.section} at x = " + amount(spot.x_m, "m", "z.1f") + near_words(spot)


def near_words(spot: Spot) -> str:
    return f", nearer to {spot.neighbour}" if spot.neighbour else ""


def field_checks(corridor: Corridor, found: Survey, uses: Indices) -> Iterator[Check]:
    """Of the line as it is, in the state `normal`."""
    settings, kinds = corridor.settings, corridor.spans.kinds[uses]
    limits = field_limits(settings) or FieldLimits(None, None, None, None)
    scope = (" outside the right of way" if settings.edges else "") + (", overhead" if corridor.line.cables else "")
    for quantity, id, name, scale, limit, unit in (
        (ELECTRIC, "electric_field", "E", 1e-3, limits.e_kv_per_m, "kV/m"),
        (MAGNETIC, "magnetic_field", "B", 1e6, limits.b_ut, "µT"),
    ):
        values, places = (table[kinds, 0][:, [quantity]] for table in (found.judged, found.judged_places))
        where = spot_words(_highest_spot(corridor, uses, values, places), corridor.line.section_noun)
        yield held(id, name + scope, scale * values.max(), limit, unit, NORMAL, where)


def field_peaks(corridor: Corridor, found: Survey, uses: Indices, cases: Indices | int = 0) -> FieldPeaks:
    """Of some of the corridor's uses, each in its case."""
    spans, settings = corridor.spans, corridor.settings
    at = (spans.kinds[uses], cases)

    highest = partial(_highest_spot, corridor, uses)

    peaks, places, (ranks, ranked_places) = found.peaks[at], found.places[at], severity(corridor, found, *at)
    spots = [highest(peaks[:, [quantity]], places[:, [quantity]]) for quantity in (ELECTRIC, MAGNETIC, SOUND)]
    (e, b, sound), (judged_e, judged_b) = peaks.max(axis=0).tolist(), found.judged[at].max(axis=0).tolist()
    edges = [
        Edge(x, values[ELECTRIC] / 1e3, values[MAGNETIC] * 1e6, decibels(values[SOUND]))
        for x, values in zip(settings.edges, found.edges[at].max(axis=0).tolist(), strict=True)
    ]
    return FieldPeaks(
        passed=bool(ranks.max() <= 1) if settings.limits else None,
        max_e_kv_per_m=e / 1e3,
        max_b_ut=b * 1e6,
        max_noise_db=decibels(sound),
        over_limit_m=reach_of(found.over_limit[at]),
        judged_e_kv_per_m=judged_e / 1e3,
        judged_b_ut=judged_b * 1e6,
        limit_percent=100 * float(ranks.max()) if settings.limits else None,
        worst_at=highest(ranks, ranked_places),
        max_e_at=spots[ELECTRIC],
        max_b_at=spots[MAGNETIC],
        max_noise_at=spots[SOUND] if sound else None,
        left_edge=edges[0] if edges else None,
        right_edge=edges[1] if edges else None,
    )
