"""The charts of a line and of its studies, as Matplotlib figures. `units` is metric or imperial."""

from matplotlib.figure import Figure

from lineparams.model.input_record import require_model
from lineparams.model.line.line_model import LineModel
from lineparams.reading.arguments import wrong_kind
from lineparams.report.charts.figure import chart_figure
from lineparams.report.corridor_chart import corridor_chart
from lineparams.report.earth_fault_chart import earth_fault_chart
from lineparams.report.field_charts import map_chart, profile_chart
from lineparams.report.route_charts import route_chart, unbalance_chart
from lineparams.report.tower_chart import tower_chart
from lineparams.report.unit_systems import UnitSystem, unit_system
from lineparams.studies.fields.whole_line import Fields
from lineparams.studies.protection.earth_faults import EarthFaults
from lineparams.studies.transposition.plans import Plan, require_plan


def plot_tower(line: LineModel, tower: str | None = None, *, units: str | UnitSystem = "metric") -> Figure:
    """A tower type to scale, as it is strung and extended where it first stands. By default the line's first."""
    require_model(line, LineModel)
    return chart_figure(tower_chart(line, tower, unit_system(units)))


def plot_corridor(line: LineModel, at_km: float | None = None, *, units: str | UnitSystem = "metric") -> Figure:
    """All wires at a distance from the sending end. By default where the first neighbour is closest."""
    require_model(line, LineModel)
    return chart_figure(corridor_chart(line, at_km, unit_system(units)))


def plot_route(line: LineModel, plan: Plan | None = None, *, units: str | UnitSystem = "metric") -> Figure:
    """The phase at each position along the line: as it is or with a plan; and its neighbours' stretches."""
    require_model(line, LineModel)
    if plan is not None:
        require_plan(plan)
    return chart_figure(route_chart(line, plan, unit_system(units)))


def plot_unbalance(line: LineModel, *, units: str | UnitSystem = "metric") -> Figure:
    """The worst circuit's 3·I0/I1 along the line in the three cases and in service, against the limit."""
    require_model(line, LineModel)
    return chart_figure(unbalance_chart(line, unit_system(units)))


def plot_earth_faults(result: EarthFaults, *, units: str | UnitSystem = "metric") -> Figure:
    """The fault current, the tower's potential and each earth wire's duty, by the place of the fault."""
    if not isinstance(result, EarthFaults):
        raise wrong_kind("result", result, "an EarthFaults", "call lineparams.earth_faults(line) to get one")
    return chart_figure(earth_fault_chart(result, unit_system(units)))


def plot_fields(result: Fields, *, units: str | UnitSystem = "metric") -> Figure:
    """E, B and the noise across the profile's mid-span, with the limits, the right of way and the points of `at`."""
    _require_fields(result)
    return chart_figure(profile_chart(result, unit_system(units)))


def plot_field_map(result: Fields, *, units: str | UnitSystem = "metric") -> Figure:
    """Contours of E and B around the wires of the result's profile. Of a wide corridor, the part around our line."""
    _require_fields(result)
    return chart_figure(map_chart(result, unit_system(units)))


def _require_fields(result: object) -> None:
    if not isinstance(result, Fields):
        raise wrong_kind("result", result, "a Fields", "call lineparams.calculate_fields(line) to get one")
