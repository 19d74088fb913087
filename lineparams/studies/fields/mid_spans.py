"""The distinct cross-sections of a corridor at mid-span, where the wires hang between the places of both towers."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

import numpy as np

from lineparams.model.line.layout import Layout
from lineparams.model.line.line_model import LineModel
from lineparams.model.line.route import CrossSection, NeighbourWires, Section
from lineparams.physics.arrays import Floats, Indices
from lineparams.studies.prepared.cross_sections import Wiring, wire_data, wire_sags, wiring_of


class SpanWires(NamedTuple):
    """One line's wires in a span. `cross` has the mean extension of its own tower and the `other`."""

    name: str | None  # of a neighbour
    cross: CrossSection
    other: Layout
    offset: float


MidSpan = tuple[SpanWires, ...]  # ours first


class MidSpans(NamedTuple):
    """Each *use* is one of the `distinct` ones, numbered in `kinds`, on one of the line's `pieces`, in their order."""

    distinct: list[MidSpan]
    kinds: Indices
    pieces: Indices
    sections: Indices

    def first_section(self, kind: int) -> int:
        return int(self.sections[(self.kinds == kind).argmax()])


class WireRows(NamedTuple):
    """Each is (mid-spans, wires)."""

    x: Floats
    mean_y: Floats
    radius: Floats
    gmr: Floats
    resistance: Floats
    y: Floats


def mid_spans(line: LineModel) -> MidSpans:
    shared = {
        stretch.entry for neighbour in line.neighbours for stretch in neighbour.stretches if stretch.offsets is None
    }
    distinct: dict[MidSpan, int] = {}
    uses = [
        (distinct.setdefault(span, len(distinct)), number, piece.section)
        for number, piece in enumerate(line.pieces)
        if isinstance(piece.part, CrossSection)
        for span in _of_piece(line.sections[piece.section], piece.part, piece.beside, shared)
    ]
    return MidSpans(list(distinct), *np.array(uses, int).reshape(-1, 3).T)


def _of_piece(
    section: Section, half: CrossSection, beside: tuple[NeighbourWires, ...], shared: set[int]
) -> Iterator[MidSpan]:
    """At both its ends, where a neighbour runs obliquely."""
    halves = section.cross_sections
    far_half = len(halves) - 1 if half is halves[0] else 0
    ours, theirs = _between(None, half, halves[far_half]), []
    for name, entry, cross, _, _ in beside:
        cuts = section.cuts if entry in shared else ()
        far = [one.cross for cut in cuts if cut.half == far_half for one in cut.beside if one.entry == entry]
        if cuts and not far:  # its stretch ends within the span, and so rises or falls as our wires do
            rise = ours.other.lowest + halves[far_half].extension - half.layout.lowest - half.extension
            far = [cross._replace(extension=cross.extension + rise)]
        theirs.append(_between(name, cross, far[0] if far else cross))
    for end in (-1, 1) if any(one.drift for one in beside) else (0,):
        offsets = (round(one.offset + end * one.drift, 6) for one in beside)
        yield ours, *(hung._replace(offset=offset) for hung, offset in zip(theirs, offsets, strict=True))


def _between(name: str | None, cross: CrossSection, other: CrossSection) -> SpanWires:
    return SpanWires(name, cross._replace(extension=(cross.extension + other.extension) / 2), other.layout, 0.0)


def wired_alike(spans: Sequence[MidSpan], kinds: Sequence[int]) -> dict[Wiring, list[int]]:
    """Those of the `kinds` that can be solved in one batch, with like towers in a row."""
    by_layouts: dict[tuple[tuple[str | None, Layout, Layout], ...], list[int]] = {}
    for kind in kinds:
        by_layouts.setdefault(_layouts(spans[kind]), []).append(kind)
    by_wiring: dict[Wiring, list[int]] = {}
    for (ours, *others), alike in by_layouts.items():
        wiring = wiring_of(ours[1], tuple([(name or "", layout) for name, layout, _ in others]), "explicit")
        by_wiring.setdefault(wiring, []).extend(alike)
    return by_wiring


def _layouts(span: MidSpan) -> tuple[tuple[str | None, Layout, Layout], ...]:
    return tuple([(wires.name, wires.cross.layout, wires.other) for wires in span])


def wire_rows(spans: Sequence[MidSpan], frequency: float) -> WireRows:
    """Of mid-spans that are wired alike."""
    runs = (zip(*run, strict=True) for _, run in groupby(spans, _layouts))
    return WireRows(*np.hstack([np.dstack([_of_one_line(wires, frequency) for wires in lines]) for lines in runs]))


def _of_one_line(spans: Sequence[SpanWires], frequency: float) -> Floats:
    crosses = [wires.cross for wires in spans]
    data = wire_data([(cross, frequency) for cross in crosses], "explicit")
    data[:2] += _to_the_other_tower(crosses[0].layout, spans[0].other)[:, None] / 2
    data[0] += [[wires.offset] for wires in spans]
    return np.concatenate([data, [data[1] - wire_sags(crosses, "explicit") / 3]])


def _to_the_other_tower(near: Layout, other: Layout) -> Floats:
    """How far each wire moves sideways and upwards, (2, wires). Earth wires pair off from left to right.

    Where their numbers differ, they move as their middle does, or as the phases do toward a tower without any.
    """
    here, there = (np.array([layout.wires().x, layout.wires().y]) for layout in (near, other))
    count = int((near.wires().phase >= 0).sum())
    moves, wires, far = np.empty_like(here), here[:, count:], there[:, count:]
    moves[:, :count] = there[:, :count] - here[:, :count]
    if wires.shape == far.shape:
        moves[:, count:] = far[:, np.lexsort(far[::-1])][:, np.lexsort(wires[::-1]).argsort()] - wires
    elif wires.size and far.size:
        moves[:, count:] = (far.mean(axis=1) - wires.mean(axis=1))[:, None]
    else:
        moves[:, count:] = moves[:, :count].mean(axis=1)[:, None]
    return moves
