"""The earth faults along the route."""

import numpy as np

from lineparams.report.blocks import left_out_points
from lineparams.report.charts.chart import COLOURS, Axis, Chart, Curve, Panel, from_zero, limit_line
from lineparams.report.unit_systems import UnitSystem
from lineparams.studies.protection.earth_faults import EarthFaults

_MOST_MARKERS = 60


def earth_fault_chart(result: EarthFaults, units: UnitSystem) -> Chart:
    title, points = left_out_points(result.left_out)
    note = "\n".join([title, *(f"- {point}" for point in points)])
    return Chart(f"Faults of {result.duration_s:g} s: {result.name}", earth_fault_panels(result, units), note)


def earth_fault_panels(result: EarthFaults, units: UnitSystem) -> list[Panel]:
    structures, peak, km = list(result.structures), result.highest_potential, units["km"]
    wires = [
        f"earth wire {wire.earth_wire}: {', '.join(used.name for used in wire.conductors)}"
        for wire in result.earth_wires
    ]
    currents, percents = (
        np.array([getattr(structure, key) for structure in structures], float).T
        for key in ("earth_wire_currents_a", "earth_wire_rating_percents")
    )
    highest = f"highest: {peak.tower_potential_kv:.3g} kV at structure {peak.name}"
    quantities = {
        "fault current [kA]": {"": np.array([structure.fault_current_a for structure in structures]) / 1e3},
        "tower potential [kV]": {highest: np.array([structure.tower_potential_kv for structure in structures])},
        "earth wire's current [kA]": dict(zip(wires, currents / 1e3, strict=True)),
        "I²t(1 + m) [% of rating]": dict(zip(wires, percents, strict=True)),
    }
    x = [km.of(structure.distance_km) for structure in structures]
    marker = "o" if len(structures) <= _MOST_MARKERS else ""
    along, panels = Axis("", -0.02 * x[-1], 1.02 * x[-1]), []
    for label, series in quantities.items():
        # Twin wires have the same values, so the later one is dashed to let the first show.
        curves = [
            Curve(x, values, COLOURS[k % len(COLOURS)], name, dashes="--" if k else "-", marker=marker, marker_size=2.5)
            for k, (name, values) in enumerate(series.items())
            if np.isfinite(values).any()
        ]
        if curves:
            if "rating" in label:
                curves.append(limit_line(along, 100, "rating", ":"))
            panels.append(Panel(along, from_zero(label, *(curve.y for curve in curves)), 105, curves))
    last = panels[-1]._replace(x=along._replace(label=f"place of the fault, from the sending end [{km.name}]"))
    return [*panels[:-1], last]
