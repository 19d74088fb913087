"""One mid-span in full: its wires, and the fields and the noise at each point across it."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from lineparams.errors import InputError
from lineparams.physics.arrays import Floats, chunks
from lineparams.physics.corona import KV_PER_CM, sound_at
from lineparams.physics.fields import Sources, electric_field, flux_density, major_axis, squared_resultant
from lineparams.reading import units
from lineparams.studies.fields.bundles import bundles_of
from lineparams.studies.fields.corridor import Batch, Corridor, wire_names
from lineparams.studies.fields.peaks import decibels, reach_of
from lineparams.studies.fields.survey import SOUND, Survey
from lineparams.studies.records import Record
from lineparams.studies.result import Result

_POINTS_A_CHUNK = 1000


@dataclass(frozen=True)
class Wire(Result):
    """At mid-span. `charge_kv` is its charge per length over 2πε0."""

    label: str
    neighbour: str | None
    x_m: float
    y_m: float
    radius_m: float
    charge_kv: complex
    current_a: complex


@dataclass(frozen=True, eq=False)
class Profile(Result):
    """The resultants, and the major axes of their ellipses. The gradients follow the phases, with None for a fence."""

    section: str
    x_m: Floats
    e_kv_per_m: Floats
    e_major_kv_per_m: Floats
    b_ut: Floats
    b_major_ut: Floats
    noise_db: Floats | None
    over_limit_m: tuple[float, float] | None
    gradients_kv_per_cm: tuple[float | None, ...]
    onsets_kv_per_cm: tuple[float | None, ...]
    earth_wire_currents_a: tuple[float, ...]
    earth_return_depth_m: complex
    wires: tuple[Wire, ...]

    def to_records(self) -> list[Record]:
        """A row for each point."""
        keys = ("x_m", "e_kv_per_m", "e_major_kv_per_m", "b_ut", "b_major_ut", "noise_db")
        columns = [
            [None] * len(self.x_m) if (column := getattr(self, key)) is None else column.tolist() for key in keys
        ]
        return [{"section": self.section} | dict(zip(keys, row, strict=True)) for row in zip(*columns, strict=True)]


def profiles_of(corridor: Corridor, found: Survey, use: int) -> tuple[Profile, Profile | None]:
    """The one that the file asks for. If that has its own points, also that across the whole corridor."""
    line, keys, kind = corridor.line, corridor.settings.keys, int(corridor.spans.kinds[use])
    section, reach = line.sections[corridor.spans.sections[use]].name, reach_of(found.over_limit[kind])
    [batch] = corridor.batches(corridor.as_it_is, [kind])
    _check_points(corridor, batch, f"{line.section_noun} {section}", np.array(keys.at) if keys.at else None)
    peaks = found.places[kind, 0, :SOUND][found.peaks[kind, 0, :SOUND] > 0].tolist()
    points = _default_points(batch.wires, keys.height, [*peaks, *(reach or ()), *corridor.settings.edges, *keys.at])
    full = _profile(corridor, batch, section, points, reach)
    return (_profile(corridor, batch, section, np.array(keys.at), reach), full) if keys.at else (full, None)


def _profile(corridor: Corridor, batch: Batch, section: str, x: Floats, reach: tuple[float, float] | None) -> Profile:
    keys, span, ours = corridor.settings.keys, corridor.spans.distinct[batch.kinds[0]], len(corridor.line.phases)
    wires, bundles = batch.wires, bundles_of(batch, keys)
    e, e_major, b, b_major = field_sizes(wires, x, np.full(len(x), keys.height))
    sounds = sound_at(x[None], bundles.x, bundles.y, bundles.sounds).ravel()
    gradients, onsets = bundles.gradients[0, :ours, 0] / KV_PER_CM, bundles.onsets[0, :ours] / KV_PER_CM
    labels = [(label, hung.name) for hung in span for label in hung.cross.layout.wires().labels]
    values = zip(*(array.ravel().tolist() for array in (*wires[:3], wires.charges / 1e3, wires.currents)), strict=True)
    return Profile(
        *(section, x, e, e_major, b, b_major),
        noise_db=np.array([decibels(sound) for sound in sounds.tolist()]) if sounds.all() else None,
        over_limit_m=reach,
        gradients_kv_per_cm=tuple(gradient or None for gradient in gradients.tolist()),
        onsets_kv_per_cm=tuple(
            float(onset) if is_live else None for onset, is_live in zip(onsets, gradients, strict=True)
        ),
        earth_wire_currents_a=tuple(np.abs(wires.currents[0, ~batch.incidence.any(axis=1), 0]).tolist()),
        earth_return_depth_m=complex(wires.depth[0]),
        wires=tuple(Wire(*names, *row) for names, row in zip(labels, values, strict=True)),
    )


def sources_of(profile: Profile) -> Sources:
    x, y, radius = np.array([[[wire.x_m, wire.y_m, wire.radius_m] for wire in profile.wires]]).transpose(2, 0, 1)
    charges, currents = np.array([[[1e3 * wire.charge_kv], [wire.current_a]] for wire in profile.wires]).swapaxes(0, 1)
    return Sources(x, y, radius, charges[None], currents[None], np.array([profile.earth_return_depth_m]))


def field_sizes(wires: Sources, x: Floats, y: Floats) -> Floats:
    """At points of one cross-section: the resultant and the major axis of E in kV/m, and then of B in µT."""
    sizes = np.empty((2, 2, len(x)))
    for rows in chunks(len(x), _POINTS_A_CHUNK):
        for size, field, scale in zip(sizes, (electric_field, flux_density), (1e-3, 1e6), strict=True):
            vector = field(wires, x[None, rows], y[None, rows])
            size[:, rows] = scale * np.array([np.sqrt(squared_resultant(vector)), major_axis(vector)])[:, 0, :, 0]
    return sizes.reshape(4, -1)


def round_step(least: float) -> float:
    """1, 2 or 5 times a power of ten."""
    power = 10.0 ** math.floor(math.log10(least))
    return next(power * factor for factor in (1, 2, 5, 10) if power * factor >= least * (1 - 1e-9))


def _default_points(wires: Sources, height: float, marks: Sequence[float]) -> Floats:
    """Round distances: close together to a margin beside each wire, and wider apart between lines that are far."""
    margin = max(1.5 * float(wires.y.max()), 10.0)
    ends = np.array([*(wires.x.min() - margin, wires.x.max() + margin), *(1.2 * mark for mark in marks)])
    whole = round_step(np.ptp(ends) / 25)
    left, right = whole * np.floor(ends.min() / whole), whole * np.ceil(ends.max() / whole)

    def multiples(start: float, end: float, step: float) -> Floats:
        return step * np.arange(np.ceil(start / step - 1e-9), np.floor(end / step + 1e-9) + 1)

    fine = round_step(max(float(np.abs(wires.y - height).min()) / 25, margin / 250))
    beside = [multiples(x - margin, x + margin, fine) for x in wires.x[0]]
    points = np.concatenate([multiples(left, right, max(fine, whole / 10)), *beside, marks])
    return np.unique(points.round(2) + 0.0)


def _check_points(corridor: Corridor, batch: Batch, where: str, at: Floats | None) -> None:
    """Those of `at`, or else the whole line across, and the edges. A bundle counts as one conductor."""
    wires, height = batch.wires, corridor.settings.keys.height
    mates = np.maximum(batch.incidence @ batch.incidence.T, np.eye(len(batch.incidence)))
    x, y = (mates @ coordinates[0] / mates.sum(axis=1) for coordinates in (wires.x, wires.y))
    reach = (mates * (np.hypot(wires.x[0] - x, wires.y[0] - y) + wires.radius[0])).max(axis=1)
    for key, points in (("at", at), ("right_of_way", np.array(corridor.settings.edges))):
        across = np.zeros((1, len(x))) if points is None else points[:, None] - x
        for point, wire in np.argwhere(np.hypot(across, height - y) <= reach)[:1]:
            name = re.sub(
                r"(?<=[ABC]) wire \d+", "", wire_names(corridor.spans.distinct[batch.kinds[0]])[wire], count=1
            )
            place = f"x = {units.LENGTH.show(round(x[wire] + across[point, wire], 3))}, {units.LENGTH.show(height)} up"
            hint = "give another height, or points beside the wires under at" if points is None else "move the point"
            message = f"the point at {place}, is inside the conductor of {name} in {where}; {hint}"
            raise InputError(corridor.line.says(f"fields.{'height' if points is None else key}", message))
