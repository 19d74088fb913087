"""Ratings over a grid of one or more inputs, as tables."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from lineparams.report.blocks import Table, figure
from lineparams.report.thermal.rating_tables import value_at
from lineparams.report.unit_systems import METRIC, UnitSystem
from lineparams.studies.thermal.conductor_rating import RatingResult
from lineparams.studies.thermal.influence import mean_swings

# What a grid shows, where the file asks for it.
_OUTCOMES = (
    ("Ampacity", "A", "ampacity_a"),
    ("Short-term", "A", "transient.ampacity_a"),
    ("Temperature", "°C", "temperature_degc"),
    ("After the fault", "°C", "fault.temperature_degc"),
)
_MOST_ACROSS = 12


class Axis(NamedTuple):
    input: str
    unit: str
    values: list[float]

    @property
    def label(self) -> str:
        return f"{self.input} [{self.unit}]" if self.unit else self.input

    def at(self, value: float) -> str:
        return f"{self.input} {value:g} {self.unit}".strip()


class Outcome(NamedTuple):
    name: str
    unit: str
    path: str
    standard: str
    figures: list[float | None]


class Grid(NamedTuple):
    axes: Sequence[Axis]
    results: Sequence[Sequence[RatingResult]]  # for each standard, one for each point
    units: UnitSystem = METRIC  # of the outcomes; an input keeps the unit that it was given in

    @property
    def points(self) -> list[tuple[float, ...]]:
        """The last input changes fastest."""
        return list(product(*(axis.values for axis in self.axes)))

    @property
    def outcomes(self) -> list[Outcome]:
        return [
            Outcome(name, unit.name, path, series[0].standard, [unit.of(value_at(result, path)) for result in series])
            for name, unit, path in [(name, self.units[unit], path) for name, unit, path in _OUTCOMES]
            for series in self.results
            if value_at(series[0], path) is not None
        ]

    def heading(self, outcome: Outcome) -> str:
        return f"{outcome.name}, {outcome.standard}" if len(self.results) > 1 else outcome.name

    def rows(self) -> Iterator[Sequence[float | None]]:
        return zip(*zip(*self.points, strict=True), *(outcome.figures for outcome in self.outcomes), strict=True)

    def ranked(self) -> list[tuple[str, list[float]]]:
        """Each input with its mean swing of each outcome; the largest swing of the first outcome first."""
        shape = [len(axis.values) for axis in self.axes]
        swings = zip(*(mean_swings(outcome.figures, shape) for outcome in self.outcomes), strict=True)
        pairs = [(axis.input, list(swing)) for axis, swing in zip(self.axes, swings, strict=True)]
        return sorted(pairs, key=lambda pair: pair[1], reverse=True)


def grid_document(grid: Grid) -> dict[str, object]:
    results = {"results": {series[0].standard: series for series in grid.results}}
    if len(grid.axes) == 1:
        return grid.axes[0]._asdict() | results
    keys = [(outcome.standard, outcome.path.replace(".", "_")) for outcome in grid.outcomes]
    influence = [
        {
            "input": name,
            "mean_swing": {
                standard: {key: swing for (source, key), swing in zip(keys, swings, strict=True) if source == standard}
                for standard in results["results"]
            },
        }
        for name, swings in grid.ranked()
    ]
    return {"inputs": [axis._asdict() for axis in grid.axes], "points": grid.points, "influence": influence} | results


def grid_tables(grid: Grid) -> Iterator[Table]:
    """Two inputs go down and across, if there is room."""
    outcomes = grid.outcomes
    if len(grid.axes) == 2 and (width := len(grid.axes[1].values)) <= _MOST_ACROSS:
        down, across = grid.axes
        for outcome in outcomes:
            rows = [
                [f"{value:g}", *map(figure, outcome.figures[row * width : (row + 1) * width])]
                for row, value in enumerate(down.values)
            ]
            title = f"{grid.heading(outcome)} [{outcome.unit}], with {across.label} across"
            yield Table(title, [down.label, *(f"{value:g}" for value in across.values)], rows)
    else:
        headings = [f"{axis.input}\n{axis.unit}" for axis in grid.axes]
        headings += [f"{grid.heading(outcome)}\n{outcome.unit}" for outcome in outcomes]
        yield Table("", headings, [list(map(figure, row)) for row in grid.rows()], labels=0)
    if len(grid.axes) > 1:
        headings = ["", *(f"{grid.heading(outcome)}\n{outcome.unit.replace('°C', 'K')}" for outcome in outcomes)]
        rows = [[name, *map(figure, swings)] for name, swings in grid.ranked()]
        yield Table("The inputs by their influence: the swing over each one's range, as a mean", headings, rows)
