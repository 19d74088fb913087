"""Pictures of ratings: over a grid of inputs, through a transient, and through a weather table."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.cm import ScalarMappable
from matplotlib.colors import LogNorm, Normalize
from matplotlib.dates import AutoDateLocator, ConciseDateFormatter
from matplotlib.figure import Figure

from lineparams.model.thermal.weather_table import WeatherTable
from lineparams.report.charts.chart import LIMIT_COLOUR
from lineparams.report.figures import draw_limit, legend, new_figure, panels, style
from lineparams.report.line_tables import STANDARD_NAMES
from lineparams.report.thermal.grid_tables import Axis, Grid
from lineparams.report.unit_systems import UnitSystem
from lineparams.studies.thermal.table_rating import RatedTable
from lineparams.studies.thermal.transient_curve import TransientCurve


def plot_grid(grid: Grid, log: bool) -> Figure:
    """Along the first input, with a curve for each value of a second."""
    along, *others = grid.axes
    outcomes = grid.outcomes
    labels = list(dict.fromkeys(f"{outcome.name} [{outcome.unit}]" for outcome in outcomes))
    figure, axes = panels(grid.results[0][0].name, labels, along.label)
    for number, outcome in enumerate(outcomes):
        panel, standard = divmod(number, len(grid.results))
        curves = np.array(outcome.figures).reshape(len(along.values), -1).T
        for k, figures in enumerate(curves):
            marker = "." if len(figures) < 30 else ""
            look: dict[str, Any] = {"marker": marker, "label": STANDARD_NAMES[outcome.standard]}
            if others:  # the colours are the second input's, so the dashes tell the standards apart
                look |= {
                    "color": _shades(others[0], log).to_rgba(np.array(others[0].values))[k],
                    "linestyle": "--"[: 1 + standard],
                }
                if k > 0:
                    look["label"] = ""
            axes[panel].plot(along.values, figures, **look)
        axes[panel].set_xscale("log" if log else "linear")
    for across in others:
        bar = figure.colorbar(
            _shades(across, log), ax=axes, ticks=across.values[:: 1 + len(across.values) // 13], format="%g"
        )
        bar.set_label(across.label, fontsize=9, parse_math=False)
        bar.ax.tick_params(labelsize=8)
        bar.minorticks_off()
    legend(axes[0])
    return figure


def _shades(axis: Axis, log: bool) -> ScalarMappable:
    return ScalarMappable((LogNorm if log else Normalize)(min(axis.values), max(axis.values)), "viridis")


def plot_curves(curves: Sequence[TransientCurve], units: UnitSystem) -> Figure:
    """One for each standard."""
    degrees = units["°C"]
    figure, [axes] = panels(curves[0].name, [f"conductor [{degrees.name}]"], "time [min]")
    for curve in curves:
        name, minutes = STANDARD_NAMES[curve.standard], curve.time_s / 60
        label = f"short-term {curve.ampacity_a:.0f} A, {name}"
        [drawn] = axes.plot(minutes, degrees.of(curve.at_ampacity_degc), label=label)
        if curve.at_current_degc is not None:
            label = f"{curve.current_a:g} A, {name}"
            axes.plot(minutes, degrees.of(curve.at_current_degc), ":", color=drawn.get_color(), label=label)
    draw_limit(axes, degrees.of(curves[0].max_temperature_degc), "limit")
    axes.set_xlim(0, minutes[-1])
    legend(axes, 3)
    return figure


def plot_table(table: WeatherTable, rated: RatedTable, limit: float, units: UnitSystem) -> Figure:
    """The rating in time and as a duration curve, and the temperatures if there are any."""
    columns, static = table.columns | rated.columns, rated.summary.static_ampacity_a
    timed = "time" in columns and bool(np.isfinite(columns["time"]).any())
    order = (
        np.argsort(columns["time"])[: np.isfinite(columns["time"]).sum()]
        if timed
        else np.arange(len(table.row_numbers))
    )
    along = columns["time"][order].astype("datetime64[s]") if timed else table.row_numbers
    currents = {"ampacity_a": "ampacity", "short_term_ampacity_a": "short-term", "current": "current"}
    temperatures = {
        "temperature_degc": "steady",
        "tracked_temperature_degc": "followed",
        "measured_temperature": "measured",
    }
    degrees = units["°C"]
    columns |= {key: degrees.of(columns[key]) for key in (*temperatures, "max_temperature") if key in columns}
    groups = [("[A]", currents)]
    if "temperature_degc" in columns:
        groups.append((f"conductor [{degrees.name}]", temperatures))
    figure = new_figure(rated.summary.name, 9.0, 0.8 + 2.3 * (len(groups) + 1))
    *in_time, duration = figure.subplots(len(groups) + 1)
    for axes, (label, names) in zip(in_time, groups, strict=True):
        style(axes, "time [UTC]" if timed else "row", label)
        for key in [key for key in names if key in columns]:
            values = columns[key][order]
            # A row between two gaps makes no line.
            is_lone = np.isnan(np.append(np.nan, values[:-1])) & np.isnan(np.append(values[1:], np.nan))
            look: dict[str, Any] = {"marker": ".", "markevery": is_lone, "linewidth": 0.5 if len(order) > 1000 else 1.2}
            axes.plot(along, values, label=names[key], **look)
        if names is temperatures and "max_temperature" in columns:
            axes.plot(along, columns["max_temperature"][order], "--", color=LIMIT_COLOUR, linewidth=1, label="limit")
        elif names is temperatures:
            draw_limit(axes, degrees.of(limit), "limit")
        elif static is not None:
            draw_limit(axes, static, "static rating")
        margin = (along[-1] - along[0]) // 50 + (600 if timed else 1)
        axes.set_xlim(along[0] - margin, along[-1] + margin)  # the same in each panel, whichever rows are rated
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
