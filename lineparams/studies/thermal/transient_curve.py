"""The conductor's temperature against time, through a transient."""

from collections.abc import Iterable
from dataclasses import dataclass, field

import numpy as np

from lineparams.errors import InputError
from lineparams.model.input_record import Default, require_model
from lineparams.model.thermal.rating import RatingModel
from lineparams.physics.arrays import Floats
from lineparams.physics.thermal.transient import integrate
from lineparams.reading.diagnostics import Diagnostics, reported
from lineparams.studies.display import brief
from lineparams.studies.records import Record
from lineparams.studies.result import StudyResult
from lineparams.studies.thermal.batches import unmelted
from lineparams.studies.thermal.conductor_rating import rate
from lineparams.studies.thermal.heat_balances import balance_of
from lineparams.studies.thermal.short_term import all_balances, periods_of

_STEPS = 120


@dataclass(frozen=True, eq=False)
class TransientCurve(StudyResult):
    """What `transient_curve` gives. With a radial gradient, the temperatures are the core's."""

    name: str
    standard: str
    max_temperature_degc: float
    ampacity_a: float
    current_a: float | None
    time_s: Floats
    at_ampacity_degc: Floats
    at_current_degc: Floats | None
    warnings: list[str]
    diagnostics: Diagnostics = field(default=(), kw_only=True)
    defaults: tuple[Default, ...]

    _SHOWN = ("time_s", "at_ampacity_degc", "at_current_degc")

    def _headlines(self) -> list[str]:
        return [f"TransientCurve {brief(self.name)}: by {self.standard}, at a short-term {self.ampacity_a:.0f} A"]

    def _records(self) -> Iterable[Record]:
        loaded = [None] * len(self.time_s) if self.at_current_degc is None else self.at_current_degc.tolist()
        rows = zip(self.time_s.tolist(), self.at_ampacity_degc.tolist(), loaded, strict=True)
        return (dict(zip(self._SHOWN, row, strict=True)) for row in rows)


def transient_curve(rating: RatingModel) -> TransientCurve:
    """Follow the temperature through the file's transient, at the short-term ampacity and at the file's current.

    The curve is always integrated, whatever the file's method.

    Parameters
    ----------
    rating : Rating
        From `thermal.load` or `Rating.from_dict`.

    Returns
    -------
    TransientCurve
        The times in s, and the temperatures in °C.

    Raises
    ------
    InputError
        As for `rate`, and if the file has no transient block.
    """
    require_model(rating, RatingModel)
    result = rate(rating)
    if (short := result.transient) is None:
        raise InputError(rating.says("transient", "is missing; add it, with a duration and where the curve starts"))
    changes = [weather.start for weather in rating.conditions.weather if weather.start < short.duration_s]
    times = np.union1d(np.linspace(0, short.duration_s, _STEPS + 1), changes)
    given = {"duration": times}  # each time is a case of its own, which runs for that long
    first = balance_of(rating, given)

    def curve(amperes: float) -> Floats:
        now, current = np.full_like(times, short.initial_temperature_degc), np.full_like(times, amperes / rating.count)
        for period in periods_of(rating, all_balances(rating, first, given), times):
            now = integrate(period, now, current)
        return first.core(unmelted(rating, now, "current"), current)

    return TransientCurve(
        name=result.name,
        standard=result.standard,
        max_temperature_degc=result.max_temperature_degc,
        ampacity_a=short.ampacity_a,
        current_a=rating.current,
        time_s=times,
        at_ampacity_degc=curve(short.ampacity_a),
        at_current_degc=None if rating.current is None else curve(rating.current),
        **reported(result.diagnostics),
        defaults=result.defaults,
    )
