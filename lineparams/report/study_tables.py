"""Sweeps and uncertainty as tables."""

from collections.abc import Iterator

from lineparams.formats.table_writer import Cell, heading
from lineparams.report.blocks import Block, Table, figure, outcome, percent
from lineparams.studies.electrical.sequence_values import MAIN_VALUES
from lineparams.studies.records import single_values
from lineparams.studies.result import members
from lineparams.studies.sweeps.one_input import Sweep
from lineparams.studies.sweeps.uncertainty import Spread, Uncertainty, spreads_of


def two_lines(key: str) -> str:
    """`r1_ohm_per_km` as the heading R1 over ohm/km."""
    name, _, unit = heading(key).removesuffix("]").partition(" [")
    return f"{name.upper() if key in MAIN_VALUES else name}\n{unit}"


def sweep_blocks(result: Sweep) -> Iterator[Block]:
    first, judged = result.points[0], result.termination is not None
    for number in [number for number, circuit in enumerate(first.circuits) if circuit]:
        rows = [
            [figure(p.value), *(figure(getattr(p.circuits[number], key)) for key in MAIN_VALUES)] for p in result.points
        ]
        if len({tuple(row[1:]) for row in rows}) == 1:  # as over length: one row says it all
            rows = [["all", *rows[0][1:]]]
        yield Table(f"Circuit {number + 1}", [two_lines(key) for key in (result.input, *MAIN_VALUES)], rows, labels=0)
    if first.modes:
        for title, key in (("Speed [km/s]", "speed_km_per_s"), ("Attenuation [Np/km]", "attenuation_np_per_km")):
            rows = [[figure(p.value), *(figure(getattr(mode, key)) for mode in p.modes or ())] for p in result.points]
            modes = [f"Mode {number + 1}" for number in range(len(first.modes))]
            yield Table(f"{title} of each mode, the slowest first", [two_lines(result.input), *modes], rows, labels=0)
    if judged:
        rows = [
            [figure(p.value), percent(p.worst_percent), percent(p.worst_negative_percent), outcome(p.passed)]
            for p in result.points
        ]
        title = f"Unbalance in the {result.termination} case, against {result.limit_percent:g} %"
        if result.negative_sequence_limit_percent:
            title += f" and {result.negative_sequence_limit_percent:g} %"
        yield Table(title, [two_lines(result.input), "3·I0/I1\n%", "I2/I1\n%", "Verdict"], rows, labels=0)
    if judged and result.input == "length_km":
        longest = result.longest_passing_km
        yield f"The longest line of this range that passes as it is: {f'{longest:.5g} km' if longest else 'none'}."


def sweep_rows(result: Sweep) -> list[list[Cell]]:
    """Unrounded, one row for each point."""
    records = []
    for point in result.points:
        record: dict[str, Cell] = {heading(result.input): point.value}
        for number, circuit in enumerate(point.circuits, 1):
            if circuit:
                record |= {f"circuit {number} {heading(key)}": value for key, value in single_values(circuit).items()}
        for number, mode in enumerate(point.modes or (), 1):
            record |= {f"mode {number} {heading(key)}": value for key, value in members(mode)}
        if result.termination:
            record |= {
                heading(key): getattr(point, key) for key in ("worst_percent", "worst_negative_percent", "passed")
            }
        records.append(record)
    return [list(records[0]), *(list(record.values()) for record in records)]


def spreads(result: Uncertainty) -> Iterator[tuple[str, Spread]]:
    ratios = {"worst_percent": "3·I0/I1 [%]", "worst_negative_percent": "I2/I1 [%]"}
    for circuit, key, spread in spreads_of(result):
        yield f"circuit {circuit} {heading(key)}" if circuit else ratios[key], spread


def uncertainty_blocks(result: Uncertainty) -> Iterator[Block]:
    ranges = "; ".join(f"{heading(key)} {low:g} to {high:g}" for key, (low, high) in result.ranges.items())
    yield f"{result.samples:,} samples with seed {result.seed}, over {ranges}."
    rows = []
    for name, spread in spreads(result):
        leader = spread.most_important
        matters = f"{leader} ({spread.variance_percent[leader]:.0f} %)" if leader else "-"
        rows.append([name, *(figure(spread.percentiles[key]) for key in ("p5", "p50", "p95")), matters])
    yield Table("", ["", "5 %", "Median", "95 %", "Matters most (of the variance)"], rows)
    if result.passed_percent is not None:
        yield f"{result.passed_percent:.4g} % of the samples pass, in the {result.termination} case."


def uncertainty_rows(result: Uncertainty) -> list[list[Cell]]:
    named = list(spreads(result))
    headings = [
        "quantity",
        *named[0][1].percentiles,
        *(f"variance from {key} [%]" for key in named[0][1].variance_percent),
    ]
    rows: list[list[Cell]] = [[name, *own.percentiles.values(), *own.variance_percent.values()] for name, own in named]
    return [[*headings], *rows]
