"""Checks that the wires of a cross-section can hang as described."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from lineparams.model.layout import Layout
from lineparams.model.line import CrossSection
from lineparams.physics.arrays import Floats

# A gap of air flashes over near 500 kV/m, so no real line is built this close.
_FLASHOVER_FIELD = 500e3
_LOWEST_LIKELY = 3.0
_FARTHEST_LIKELY = 200.0


class Defect(NamedTuple):
    section: int
    key: str
    message: str
    fatal: bool = True


def geometry_defects(cross_sections: Sequence[CrossSection], voltage: float) -> Iterator[Defect]:
    """Each defect once for each layout, at the first section that has it. `voltage` is the line's lowest."""
    groups: dict[Layout, dict[tuple[float, ...], int]] = {}
    for number, cross in enumerate(cross_sections):
        groups.setdefault(cross.layout, {}).setdefault(cross.sags + cross.earth_wire_sags, number)
    for layout, sections in groups.items():
        sags = np.array(list(sections))[:, layout.wires().owner]
        numbers = list(sections.values())
        yield from _ground_defects(layout, sags, numbers)
        yield from _spacing_defects(layout, sags, numbers, voltage)


def _name(layout: Layout, wire: int) -> str:
    label = layout.wires().labels[wire]
    return f"earth wire {label[1:]}" if label[0] == "E" else f"phase {label.replace('.', ' wire ')}"


def _sag_key(layout: Layout, wire: int) -> str:
    return "earth_wire_sag" if layout.wires().phase[wire] < 0 else "sag"


def _ground_defects(layout: Layout, sags: Floats, numbers: list[int]) -> Iterator[Defect]:
    wires, tower = layout.wires(), f"on tower {layout.tower_name}"
    clearance = wires.y - wires.radius - sags
    if (buried := np.flatnonzero(wires.y <= wires.radius)).size:
        names = ", ".join(_name(layout, wire) for wire in buried[:6])
        yield Defect(numbers[0], "tower", f"{names} {tower}: not above the ground; y is the height above ground")
        return
    for row in np.flatnonzero(clearance.min(axis=1) < _LOWEST_LIKELY):
        wire = int(clearance[row].argmin())
        if clearance[row, wire] <= 0:
            message = (
                f"{_name(layout, wire)} {tower} hangs at {wires.y[wire]:.4g} m, and with a sag of "
                f"{sags[row, wire]:.4g} m touches the ground at mid-span; lessen the sag or raise y"
            )
            yield Defect(numbers[row], _sag_key(layout, wire), message)
        else:
            message = f"{_name(layout, wire)} {tower} is only {clearance[row, wire]:.3g} m above ground at mid-span"
            yield Defect(numbers[row], "sag", f"{message}; check its height and sag", fatal=False)
    if (farthest := max(np.abs(wires.x).max(), wires.y.max())) > _FARTHEST_LIKELY:
        message = f"a wire {tower} is {farthest:.4g} m from its foot, which is unlikely; check the units of x and y"
        yield Defect(numbers[0], "tower", message, fatal=False)


def _spacing_defects(layout: Layout, sags: Floats, numbers: list[int], voltage: float) -> Iterator[Defect]:
    wires, tower = layout.wires(), f"on tower {layout.tower_name}"
    first, second = np.triu_indices(len(wires.x), 1)
    across, above = np.abs(wires.x[first] - wires.x[second]), wires.y[first] - wires.y[second]
    touching = wires.radius[first] + wires.radius[second]
    bundled = (wires.phase[first] == wires.phase[second]) & (wires.phase[first] >= 0)
    live = wires.phase[first] != wires.phase[second]
    likely = np.where(live, touching + voltage / _FLASHOVER_FIELD, touching)
    reported: set[tuple[int, int, bool]] = set()
    for pair in np.flatnonzero(across <= likely):
        one, other = int(first[pair]), int(second[pair])
        # The vertical distance runs evenly from its value at the tower to that at mid-span, perhaps through zero.
        at_mid_span = above[pair] - sags[:, one] + sags[:, other]
        least = np.where(at_mid_span * above[pair] <= 0, 0, np.minimum(np.abs(at_mid_span), abs(above[pair])))
        gaps = np.hypot(across[pair], least)
        row = int(gaps.argmin())
        overlap = bool(gaps[row] <= touching[pair])
        owners = (int(wires.owner[one]), -1 if bundled[pair] else int(wires.owner[other]), overlap)
        if gaps[row] > likely[pair] or owners in reported:
            continue
        reported.add(owners)
        both = f"{_name(layout, one)} and {_name(layout, other)} {tower}"
        if not overlap:
            message = f"{both} come within {gaps[row]:.3g} m, too close for the voltage; check the positions and sags"
            yield Defect(numbers[row], "tower", message, fatal=False)
        elif bundled[pair]:
            yield Defect(numbers[0], "bundle", f"{both} overlap; widen the bundle or check the conductor's diameter")
        elif np.hypot(across[pair], above[pair]) <= touching[pair]:
            yield Defect(numbers[0], "tower", f"{both} overlap; move them apart or check the conductor's diameter")
        else:
            upper = one if above[pair] > 0 else other
            yield Defect(numbers[row], _sag_key(layout, upper), f"{both} touch within the span; lessen the upper sag")
