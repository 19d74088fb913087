from . import thermal
from .errors import InputError
from .formats.exports.writer import Export, export
from .formats.line_file import Line, load
from .formats.planned_line import apply_plan
from .physics.kernel import phase_matrices
from .reading.diagnostics import Diagnostic
from .report.page.document import render_report
from .report.plots import (
    plot_corridor,
    plot_earth_faults,
    plot_field_map,
    plot_fields,
    plot_route,
    plot_tower,
    plot_unbalance,
)
from .report.study_plots import plot_sweep, plot_uncertainty
from .studies.checks import Check
from .studies.electrical.parameters import Calculation, calculate
from .studies.electrical.unbalance import Unbalance, check_unbalance
from .studies.fields.whole_line import Fields, calculate_fields
from .studies.protection.earth_faults import EarthFaults, earth_faults
from .studies.protection.induced import InducedValues, induced_values
from .studies.protection.relay import RelayData, relay_data
from .studies.sweeps.one_input import Sweep, sweep
from .studies.sweeps.uncertainty import Uncertainty, sample_uncertainty
from .studies.transposition.planner import plan_transposition
from .studies.transposition.plans import Plan, Transposition
from .studies.verdict.assessment import Assessment, assess

__version__: str

__all__ = [
    "Assessment",
    "Calculation",
    "Check",
    "Diagnostic",
    "EarthFaults",
    "Export",
    "Fields",
    "InducedValues",
    "InputError",
    "Line",
    "Plan",
    "RelayData",
    "Sweep",
    "Transposition",
    "Unbalance",
    "Uncertainty",
    "apply_plan",
    "assess",
    "calculate",
    "calculate_fields",
    "check_unbalance",
    "earth_faults",
    "export",
    "induced_values",
    "load",
    "phase_matrices",
    "plan_transposition",
    "plot_corridor",
    "plot_earth_faults",
    "plot_field_map",
    "plot_fields",
    "plot_route",
    "plot_sweep",
    "plot_tower",
    "plot_unbalance",
    "plot_uncertainty",
    "relay_data",
    "render_report",
    "sample_uncertainty",
    "sweep",
    "thermal",
]
