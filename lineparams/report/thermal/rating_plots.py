"""Pictures of ratings: over a range of an input, and through a weather table."""

from collections.abc import Sequence

import numpy as np
from matplotlib.dates import AutoDateLocator, ConciseDateFormatter
from matplotlib.figure import Figure

from lineparams.model.thermal.weather_table import WeatherTable
from lineparams.report.figures import draw_limit, legend, new_figure, panels, style
from lineparams.report.line_tables import STANDARD_NAMES
from lineparams.report.thermal.rating_tables import OUTCOMES, value_at
from lineparams.studies.thermal.conductor_rating import RatingResult
from lineparams.studies.thermal.table_rating import RatedTable


def plot_range(label: str, values: Sequence[float], results: Sequence[Sequence[RatingResult]], log: bool) -> Figure:
    """`results` has, for each standard, one result for each value."""
    shown = [(name, unit, path) for name, unit, path in OUTCOMES if value_at(results[0][0], path) is not None]
    figure, axes = panels(results[0][0].name, [f"{name} [{unit}]" for name, unit, _ in shown], label)
    for own, (_, _, path) in zip(axes, shown, strict=True):
        for series in results:
            figures = np.array([value_at(result, path) for result in series])
            own.plot(values, figures, label=STANDARD_NAMES[series[0].standard], marker="." if len(values) < 30 else "")
        own.set_xscale("log" if log else "linear")
    legend(axes[0])
    return figure


def plot_table(table: WeatherTable, rated: RatedTable, limit: float) -> Figure:
    """The rating in time and as a duration curve, and the temperatures if there are any."""
    columns, static = table.columns | rated.columns, rated.summary.static_ampacity_a
    timed = "time" in columns and bool(np.isfinite(columns["time"]).any())
    order = np.argsort(columns["time"])[: np.isfinite(columns["time"]).sum()] if timed else np.arange(len(rated.notes))
    along = columns["time"][order].astype("datetime64[s]") if timed else np.array(table.row_numbers)
    currents = {"ampacity_a": "ampacity", "short_term_ampacity_a": "short-term", "current": "current"}
    temperatures = {
        "temperature_degc": "steady",
        "tracked_temperature_degc": "followed",
        "measured_temperature": "measured",
    }
    groups = [("[A]", currents), *[("conductor [°C]", temperatures)] * ("temperature_degc" in columns)]
    figure = new_figure(rated.summary.name, 9.0, 0.8 + 2.3 * (len(groups) + 1))
    *in_time, duration = figure.subplots(len(groups) + 1)
    for axes, (label, names) in zip(in_time, groups, strict=True):
        style(axes, "time [UTC]" if timed else "row", label)
        for key in [key for key in names if key in columns]:
            axes.plot(along, columns[key][order], label=names[key], linewidth=0.5 if len(order) > 1000 else 1.2)
        if names is temperatures:
            draw_limit(axes, limit, "limit")
        elif static is not None:
            draw_limit(axes, static, "static rating")
        if timed:
            axes.xaxis.set_major_formatter(ConciseDateFormatter(AutoDateLocator()))  # type: ignore[no-untyped-call]
        legend(axes)
    style(duration, "share of the rows with a lower rating [%]", "ampacity [A]")
    shares = np.linspace(0, 100, 401)
    duration.plot(shares, np.nanpercentile(columns["ampacity_a"], shares))
    duration.set_xlim(0, 100)
    if static is not None:
        draw_limit(duration, static, "static rating")
    return figure
