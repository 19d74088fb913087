"""Charts along the route: the phase at each position, and the unbalance."""

from collections.abc import Iterator

from lineparams.model.line.line_model import LineModel
from lineparams.model.line.route import Neighbour
from lineparams.physics.arrays import Floats
from lineparams.report.charts.chart import (
    COLOURS,
    INK,
    PHASE_COLOURS,
    STEEL,
    WHITE,
    Area,
    Axis,
    Chart,
    Curve,
    Label,
    Mark,
    Panel,
    box,
    from_zero,
    limit_line,
    strokes,
)
from lineparams.report.charts.frames import TICK_SIZE
from lineparams.report.charts.lettering import shortened
from lineparams.report.neighbour_tables import offset_words
from lineparams.report.plan_tables import position_counts, tower_labels
from lineparams.report.route_tables import phase_changes
from lineparams.report.unit_systems import UnitSystem
from lineparams.studies.electrical.unbalance_profile import unbalance_profile
from lineparams.studies.transposition.plans import Plan, plan_runs
from lineparams.studies.transposition.runs import Run

_ROW = 16  # points
_NAME_WIDTH = 110
_MOST_EDGED_RUNS = 60


def route_chart(line: LineModel, plan: Plan | None, units: UnitSystem) -> Chart:
    runs, scale = plan_runs(line, plan), units["km"].scale / 1e3
    rows: dict[float, str] = {}
    marks: list[Mark] = []
    labels: list[Label] = []
    for circuit, count in enumerate(position_counts(line, runs)):
        for position in range(count):
            rows[height := -(len(rows) + 0.5 * circuit)] = f"circuit {circuit + 1}, position {position + 1}"
            _add_position(marks, labels, runs, circuit, position, height, scale)
    foot, end = min(rows) - 0.5, scale * line.length
    for neighbour in line.neighbours:
        rows[height := min(rows) - 1.5] = shortened(neighbour.name, TICK_SIZE, _NAME_WIDTH)
        stretches = [
            box(scale * stretch.start, scale * stretch.end, height - 0.5, height + 0.5)
            for stretch in neighbour.stretches
        ]
        marks.append(Area(stretches, "#E9E3D5", edge="#8A8370"))
        labels += _stretch_labels(neighbour, height, scale, units)
    if line.cables:
        marks.append(Area([], STEEL, "sequence values, such as a cable"))
    planned = (
        [(1e3 * km, name) for km, name in zip(plan.positions_km, tower_labels(plan, units), strict=True)]
        if plan
        else []
    )
    built = [(change.distance, change.label(units)) for change in phase_changes(line)]
    for places, dashes, words in ((planned, "-", "planned transposition"), (built, "--", "transposed in the file")):
        x = [scale * distance for distance, _ in places]
        marks.append(strokes(x, foot, x, 0.7, INK, 1.2)._replace(dashes=dashes, label=words if places else ""))
        names = [(scale * at, shortened(name, TICK_SIZE, _NAME_WIDTH)) for at, name in places]
        labels += [Label(at, 0.6, name, _above(at / end), may_stray=False) for at, name in names]
    top = 0.6 + 0.9 * min(2, len(planned + built))
    up = Axis("", min(rows) - 0.7, top + 0.1, ticks=rows)
    along = Axis(f"from the sending end [{units['km'].name}]", 0, end)
    return Chart("", [Panel(along, up, _ROW * (up.high - up.low), marks, labels, grid=False)])


def _above(share: float) -> str:
    """Straight above, so that the labels keep the order of their lines; near an end they lean inward."""
    return "ne" if share < 0.15 else "nw" if share > 0.85 else "n"


def _add_position(
    marks: list[Mark], labels: list[Label], runs: list[Run], circuit: int, position: int, height: float, scale: float
) -> None:
    letters = [run.phasing[circuit].ljust(3, "-")[position] if run.phasing else "" for run in runs]
    for letter in dict.fromkeys(letters):
        spans = [
            (scale * run.start, scale * run.end) for run, phase in zip(runs, letters, strict=True) if phase == letter
        ]
        bars = [box(start, end, height - 0.4, height + 0.4) for start, end in spans]
        marks.append(Area(bars, PHASE_COLOURS.get(letter, STEEL), edge=WHITE if len(runs) < _MOST_EDGED_RUNS else ""))
        for start, end in spans if letter.isalpha() else ():
            labels.append(Label((start + end) / 2, height, letter, "c", colour=WHITE, bold=True, room=end - start))


def _stretch_labels(neighbour: Neighbour, height: float, scale: float, units: UnitSystem) -> Iterator[Label]:
    """Of the texts for one place, the first that fits keeps the others out."""
    for stretch in neighbour.stretches:
        phasing, offset = " ".join(stretch.phasing), offset_words(stretch, units)
        for text in (f"{phasing}, {offset}", offset, phasing):
            yield Label(
                scale * (stretch.start + stretch.end) / 2,
                height,
                text,
                "c",
                7,
                room=scale * (stretch.end - stretch.start),
            )


def unbalance_chart(line: LineModel, units: UnitSystem) -> Chart:
    profile, km = unbalance_profile(line), units["km"]
    x = km.of(profile.distances_km)
    along = Axis(f"from the sending end [{km.name}]", 0, x[-1])

    def curve(percents: Floats, colour: str, name: str, decides: bool) -> Curve:
        return Curve(x, percents, colour, f"{name} (decides)" if decides else name, 2.4 if decides else 1.2)

    cases = zip(profile.residual_percent.items(), COLOURS, strict=False)
    curves = [
        curve(profile.in_service_percent, "#000000", "worst state", profile.deciding is None),
        *(curve(percents, colour, case, case == profile.deciding) for (case, percents), colour in cases),
        limit_line(along, profile.limit_percent, f"limit {profile.limit_percent:g} %"),
    ]
    return Chart("", [Panel(along, from_zero("3·I0/I1 [%]", *(drawn.y for drawn in curves)), 150, curves)])
