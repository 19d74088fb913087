"""A line's sections once a plan has split and relabelled them."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from lineparams.model.line.line_model import LineModel
from lineparams.model.line.route import SAME_PLACE


class Run(NamedTuple):
    """A length of the route with one phasing. A cable has none, but the phases come to it in some `order`."""

    section: int
    stretch: int
    start: float
    end: float
    phasing: tuple[str, ...] | None
    order: tuple[str, ...]


def section_runs(line: LineModel, positions: Sequence[float], relabelling: Sequence[Sequence[str]]) -> Iterator[Run]:
    """Sections or their parts. `relabelling` has, for each stretch and circuit, what the file's A, B, C become."""
    tables = [[str.maketrans("ABC", letters) for letters in stretch] for stretch in relabelling]
    ends, stretch, start = [*positions, float("inf")], 0, 0.0
    for number, section in enumerate(line.sections):
        section_end = start + section.length
        while start < section_end:
            while ends[stretch] <= start + SAME_PLACE / 2:
                stretch += 1
            end = ends[stretch] if ends[stretch] < section_end - SAME_PLACE / 2 else section_end
            order = tuple(map(str.translate, line.phasings[number], tables[stretch]))
            yield Run(number, stretch, start, end, order if section.is_overhead else None, order)
            start = end


def phase_runs(
    line: LineModel, positions: Sequence[float] = (), relabelling: Sequence[Sequence[str]] = ()
) -> list[Run]:
    """Successive sections with one phasing, joined. Without a plan, of the line as it is."""
    runs: list[Run] = []
    for run in section_runs(line, positions, relabelling or [["ABC"] * len(line.voltages)]):
        if runs and (runs[-1].phasing, runs[-1].order) == (run.phasing, run.order):
            runs[-1] = runs[-1]._replace(end=run.end)
        else:
            runs.append(run)
    return runs
