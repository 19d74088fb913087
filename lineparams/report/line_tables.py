"""A line's parameters as tables."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from lineparams.model.line.line_model import LineModel
from lineparams.reading.phrases import counted
from lineparams.report.blocks import Table, figure, polar
from lineparams.studies.electrical.parameters import Calculation
from lineparams.studies.thermal.line_rating import LineRating

STANDARD_NAMES = {"ieee738": "IEEE 738", "cigre601": "CIGRE 601"}


class _SequenceRow(NamedTuple):
    circuits: str
    sequence: str
    r: float
    x: float
    c: float
    b: float
    voltage_squared_kv: float


def headline(result: Calculation) -> str:
    voltages = " and ".join(dict.fromkeys(f"{kv:g}" for kv in result.voltages_kv if kv))
    size = f"{result.length_km:.6g} km in {counted(len(result.sections), 'span' if result.structures else 'section')}"
    if result.structures:
        size += f" from {result.structures[0].name} to {result.structures[-1].name}"
    fences = result.voltages_kv.count(None)
    kinds = {f"at {voltages} kV": len(result.voltages_kv) - fences, "without a voltage": fences}
    circuits = " and ".join(f"{counted(count, 'circuit')} {words}" for words, count in kinds.items() if count)
    return f"{size}, {circuits}, {result.frequency_hz:g} Hz, earth model {result.earth_model}"


def _sequence_rows(result: Calculation) -> Iterator[_SequenceRow]:
    kv = [own or 0.0 for own in result.voltages_kv]
    for number, own in enumerate(result.line.circuits):
        if own:
            name, base = str(number + 1), kv[number] ** 2
            yield _SequenceRow(
                name, "positive", own.r1_ohm_per_km, own.x1_ohm_per_km, own.c1_nf_per_km, own.b1_us_per_km, base
            )
            yield _SequenceRow(
                name, "zero", own.r0_ohm_per_km, own.x0_ohm_per_km, own.c0_nf_per_km, own.b0_us_per_km, base
            )
    for pair in result.line.couplings:
        (one, other), c = pair.circuits, pair.c0m_nf_per_km
        b, base = 2e-3 * math.pi * result.frequency_hz * c, kv[one - 1] * kv[other - 1]
        yield _SequenceRow(f"{one}-{other}", "mutual zero", pair.r0m_ohm_per_km, pair.x0m_ohm_per_km, c, b, base)


def sequence_table(result: Calculation, unit: str = "km", kilometres: float = 1.0) -> Table:
    """Per `unit` of length, which is so many `kilometres`, and in total."""
    headings = [
        "Circuit",
        "Sequence",
        f"R\nΩ/{unit}",
        f"X\nΩ/{unit}",
        f"L\nmH/{unit}",
        f"C\nnF/{unit}",
        f"B\nµS/{unit}",
    ]
    rows = []
    for row in _sequence_rows(result):
        millihenries = 1e3 * row.x / (2 * math.pi * result.frequency_hz)
        values = [kilometres * value for value in (row.r, row.x, millihenries, row.c, row.b)]
        values += [result.length_km * value for value in (row.r, row.x, row.b)]
        rows.append([row.circuits, row.sequence, *map(figure, values)])
    return Table("", [*headings, "R total\nΩ", "X total\nΩ", "B total\nµS"], rows, labels=2)


def per_unit_table(result: Calculation, base_power_mva: float) -> Table:
    rows = []
    for row in _sequence_rows(result):
        base, km = row.voltage_squared_kv / base_power_mva, result.length_km
        values = (base, row.r * km / base, row.x * km / base, 1e-6 * row.b * km * base)
        rows.append([row.circuits, row.sequence, *map(figure, values)])
    headings = ["Circuit", "Sequence", "Base\nΩ", "R\npu", "X\npu", "B\npu"]
    return Table(f"The whole line per unit, on {base_power_mva:g} MVA", headings, rows, labels=2)


def wave_table(result: Calculation) -> Table:
    rows = [
        [
            str(number),
            f"{figure(own.surge_impedance_ohm)} at {own.surge_impedance_deg:.1f}°",
            *map(figure, (own.natural_power_mva, own.attenuation_np_per_km, own.phase_constant_rad_per_km)),
            polar(own.k0),
        ]
        for number, own in enumerate(result.line.circuits, 1)
        if own
    ]
    headings = ["Circuit", "Surge imp.\nΩ", "Nat. power\nMVA", "Attenuation\nNp/km", "Phase const.\nrad/km", "k0"]
    return Table("", headings, rows)


def rating_sentence(line: LineModel, rating: LineRating) -> str:
    by_circuit = map(set, zip(*(section.ampacities_a for section in rating.sections), strict=True))
    circuits = "; ".join(
        f"{own.ampacity_a:.0f} A for circuit {number}, "
        + (
            f"in every {'overhead ' * (None in ampacities)}{line.section_noun}"
            if ampacities <= {own.ampacity_a, None}
            else f"limited by {line.section_noun} {own.limiting_section}"
        )
        for number, (own, ampacities) in enumerate(zip(rating.circuits, by_circuit, strict=True), 1)
        if own
    )
    return f"Rating by {STANDARD_NAMES[rating.standard]} at {rating.max_temperature_degc:g} °C: {circuits}."


def section_table(line: LineModel, result: Calculation) -> Table:
    headings = [line.section_noun.title(), "Circuit", "Phasing", "Length\nkm", "R1\nΩ/km", "X1\nΩ/km", "C1\nnF/km"]
    headings += ["R0\nΩ/km", "X0\nΩ/km", "C0\nnF/km", *["Rating\nA", "Temp.\n°C"] * bool(result.rating)]
    keys = ("r1_ohm_per_km", "x1_ohm_per_km", "c1_nf_per_km", "r0_ohm_per_km", "x0_ohm_per_km", "c0_nf_per_km")
    rows = []
    for number, (section, values) in enumerate(zip(line.sections, result.sections, strict=True)):
        for circuit, own in enumerate(values.circuits):
            row = [
                "" if circuit else section.name,
                str(circuit + 1),
                section.phasing[circuit] if section.phasing else "-",
                "" if circuit else f"{values.length_km:.6g}",
            ]
            row += [figure(getattr(own, key, None)) for key in keys]
            if result.rating:
                rated = result.rating.sections[number]
                amperes = rated.ampacities_a[circuit]
                row += ["-" if amperes is None else f"{amperes:.0f}", figure(rated.temperatures_degc[circuit], 3)]
            rows.append(row)
    return Table(f"{line.section_noun.title()}s", headings, rows, labels=3)
