from . import thermal
from .errors import InputError
from .formats.exports.writer import Export, export
from .formats.line_file import Line, load
from .formats.planned_line import apply_plan
from .physics.kernel import phase_matrices
from .report.corridor_plot import plot_corridor
from .report.line_plots import plot_route, plot_tower, plot_unbalance
from .report.page import render_report
from .report.study_plots import plot_sweep, plot_uncertainty
from .studies.electrical.parameters import Calculation, calculate
from .studies.electrical.unbalance import Unbalance, check_unbalance
from .studies.sweeps.one_input import Sweep, sweep
from .studies.sweeps.uncertainty import Uncertainty, sample_uncertainty
from .studies.transposition.planner import plan_transposition
from .studies.transposition.plans import Plan, Transposition

__version__: str

__all__ = [
    "Calculation",
    "Export",
    "InputError",
    "Line",
    "Plan",
    "Sweep",
    "Transposition",
    "Unbalance",
    "Uncertainty",
    "apply_plan",
    "calculate",
    "check_unbalance",
    "export",
    "load",
    "phase_matrices",
    "plan_transposition",
    "plot_corridor",
    "plot_route",
    "plot_sweep",
    "plot_tower",
    "plot_unbalance",
    "plot_uncertainty",
    "render_report",
    "sample_uncertainty",
    "sweep",
    "thermal",
]
