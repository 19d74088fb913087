"""A line's sections once a plan has split and relabelled them."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from lineparams.model.build import SAME_PLACE
from lineparams.model.line import LineModel


class Piece(NamedTuple):
    section: int
    stretch: int
    start: float
    end: float
    phasing: tuple[str, ...]


def pieces(line: LineModel, positions: Sequence[float], relabelling: Sequence[Sequence[str]]) -> Iterator[Piece]:
    """`relabelling` has, for each stretch and circuit, what the file's A, B and C become."""
    tables = [[str.maketrans("ABC", letters) for letters in stretch] for stretch in relabelling]
    ends, stretch, start = [*positions, float("inf")], 0, 0.0
    for number, section in enumerate(line.sections):
        section_end = start + section.length
        while start < section_end:
            while ends[stretch] <= start + SAME_PLACE / 2:
                stretch += 1
            end = ends[stretch] if ends[stretch] < section_end - SAME_PLACE / 2 else section_end
            phasing = tuple(map(str.translate, section.cross_section.layout.phasing, tables[stretch]))
            yield Piece(number, stretch, start, end, phasing)
            start = end


def phase_runs(
    line: LineModel, positions: Sequence[float] = (), relabelling: Sequence[Sequence[str]] = ()
) -> list[Piece]:
    """Successive pieces with one phasing, joined. Without a plan, of the line as it is."""
    runs: list[Piece] = []
    for piece in pieces(line, positions, relabelling or [["ABC"] * len(line.voltages)]):
        if runs and runs[-1].phasing == piece.phasing:
            runs[-1] = runs[-1]._replace(end=piece.end)
        else:
            runs.append(piece)
    return runs
