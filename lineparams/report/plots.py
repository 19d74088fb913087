"""The charts of a line and of its studies, as Matplotlib figures."""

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
    """Draw a tower type to scale, as it is strung and extended where it first stands.

    Parameters
    ----------
    line : Line
        From `load` or `Line.from_dict`.
    tower : str, optional
        The name of the tower type. By default the line's first.
    units : {"metric", "imperial"}, default "metric"
        The units that are shown.

    Returns
    -------
    matplotlib.figure.Figure

    Raises
    ------
    InputError
        If the line has no such tower, or none at all.
    """
    require_model(line, LineModel)
    return chart_figure(tower_chart(line, tower, unit_system(units)))


def plot_corridor(line: LineModel, at_km: float | None = None, *, units: str | UnitSystem = "metric") -> Figure:
    """Draw all wires, the line's and its neighbours', at one place along the route.

    Parameters
    ----------
    line : Line
        From `load` or `Line.from_dict`.
    at_km : float, optional
        The distance from the sending end, in km whatever the `units`. By default where the first arrangement of
        neighbours along the route is closest.
    units : {"metric", "imperial"}, default "metric"
        The units that are shown.

    Returns
    -------
    matplotlib.figure.Figure

    Raises
    ------
    InputError
        If the line has no wires at `at_km`, or if that is left out and the line has no neighbours.
    """
    require_model(line, LineModel)
    return chart_figure(corridor_chart(line, at_km, unit_system(units)))


def plot_route(line: LineModel, plan: Plan | None = None, *, units: str | UnitSystem = "metric") -> Figure:
    """Draw the phase at each position along the line, and the stretches of its neighbours.

    Parameters
    ----------
    line : Line
        From `load` or `Line.from_dict`.
    plan : Plan, optional
        One of the plans of `plan_transposition`. By default the line is drawn as it is.
    units : {"metric", "imperial"}, default "metric"
        The units that are shown.

    Returns
    -------
    matplotlib.figure.Figure
    """
    require_model(line, LineModel)
    if plan is not None:
        require_plan(plan)
    return chart_figure(route_chart(line, plan, unit_system(units)))


def plot_unbalance(line: LineModel, *, units: str | UnitSystem = "metric") -> Figure:
    """Plot the worst circuit's 3·I0/I1 along the line, in the three cases and in service, against the limit.

    Parameters
    ----------
    line : Line
        From `load` or `Line.from_dict`.
    units : {"metric", "imperial"}, default "metric"
        The units that are shown.

    Returns
    -------
    matplotlib.figure.Figure
    """
    require_model(line, LineModel)
    return chart_figure(unbalance_chart(line, unit_system(units)))


def plot_earth_faults(result: EarthFaults, *, units: str | UnitSystem = "metric") -> Figure:
    """Plot the fault current, the tower's potential and each earth wire's duty, by the place of the fault.

    Parameters
    ----------
    result : EarthFaults
        From `earth_faults`.
    units : {"metric", "imperial"}, default "metric"
        The units that are shown.

    Returns
    -------
    matplotlib.figure.Figure
    """
    if not isinstance(result, EarthFaults):
        raise wrong_kind("result", result, "an EarthFaults", "call lineparams.earth_faults(line) to get one")
    return chart_figure(earth_fault_chart(result, unit_system(units)))


def plot_fields(result: Fields, *, units: str | UnitSystem = "metric") -> Figure:
    """Plot E, B and the noise across the profile's mid-span.

    The limits, the right of way and the points of `at` are marked.

    Parameters
    ----------
    result : Fields
        From `calculate_fields`.
    units : {"metric", "imperial"}, default "metric"
        The units that are shown.

    Returns
    -------
    matplotlib.figure.Figure
    """
    _require_fields(result)
    return chart_figure(profile_chart(result, unit_system(units)))


def plot_field_map(result: Fields, *, units: str | UnitSystem = "metric") -> Figure:
    """Draw contours of E and B around the wires of the result's profile.

    Of a wide corridor, only the part around our line is drawn.

    Parameters
    ----------
    result : Fields
        From `calculate_fields`.
    units : {"metric", "imperial"}, default "metric"
        The units that are shown.

    Returns
    -------
    matplotlib.figure.Figure
    """
    _require_fields(result)
    return chart_figure(map_chart(result, unit_system(units)))


def _require_fields(result: object) -> None:
    if not isinstance(result, Fields):
        raise wrong_kind("result", result, "a Fields", "call lineparams.calculate_fields(line) to get one")
