"""Sweeps and uncertainty, against the same line calculated from a changed file."""

import csv

import numpy as np
import pytest
from samples import EXAMPLES, calculate, example, portal, refusal

import lineparams

LINE = lineparams.Line.from_dict(portal())


def changed(**keys):
    return portal(sections=[{"length": "90 km"} | keys])


@pytest.mark.parametrize(
    ("key", "value", "document"),
    [
        ("frequency_hz", 400, portal(frequency="400 Hz")),
        ("earth_resistivity_ohm_m", 2000, changed(earth_resistivity="2000 ohm m")),
        ("temperature_degc", 80, changed(temperature="80 degC")),
        ("sag_m", 9, changed(sag="9 m")),
        ("earth_wire_sag_m", 4, changed(earth_wire_sag="4 m")),
        ("length_km", 200, changed(length="200 km")),
        ("current_a", 100, portal(unbalance={"current": "100 A"})),
    ],
)
def test_a_point_is_the_file_with_that_value(key, value, document):
    point, wanted = lineparams.sweep(LINE, **{key: [value / 2, value]}).points[1], calculate(document)
    for name, figure in wanted.line.circuits[0].to_dict().items():
        assert point.circuits[0].to_dict()[name] == pytest.approx(figure, rel=1e-9)
    assert point.worst_percent == pytest.approx(wanted.unbalance.worst_percent, rel=1e-8)


def test_a_swept_current_heats_a_line_whose_rating_block_says_so():
    document = example("imperial")
    point = lineparams.sweep(lineparams.Line.from_dict(document), current_a=[500, 1500]).points[1]
    document["rating"]["current"] = "1500 A"
    assert point.circuits[0].r1_ohm_per_km == pytest.approx(calculate(document).line.circuits[0].r1_ohm_per_km)


def test_the_mode_of_a_single_wire_is_its_propagation_constant():
    document = portal(sections=[{"length": "9 km", "phasing": "-A-"}], unbalance=None, frequency="5 kHz")
    line = calculate(document).line
    gamma = np.sqrt((line.r_ohm_per_km + 1j * line.x_ohm_per_km) * 1e-6j * line.b_us_per_km).item()
    [mode] = lineparams.sweep(lineparams.Line.from_dict(document), frequency_hz=5000).points[0].modes
    assert (mode.attenuation_np_per_km, mode.speed_km_per_s) == pytest.approx(
        (gamma.real, 2 * np.pi * 5000 / gamma.imag)
    )


def test_modes_approach_the_speed_of_light_where_the_unbalance_is_lost():
    result = lineparams.sweep(LINE, frequency_hz=np.geomspace(0.01, 1e7, 10))
    speeds = [mode.speed_km_per_s for mode in result.points[-1].modes]
    assert 0.98 * 299_792 < speeds[0] <= speeds[-1] < 299_792.458
    assert result.points[-1].passed is None
    assert "damps too strongly" in result.warnings[1]
    assert "without skin effect" in result.warnings[2]


def test_the_longest_line_that_passes_is_at_the_limit():
    unbalance = {"current": "600 A", "limit": "1 %"}
    longest = lineparams.sweep(
        lineparams.Line.from_dict(portal(unbalance=unbalance)), length_km=[20, 150, 400]
    ).longest_passing_km
    at_limit = calculate(changed(length=f"{longest} km") | {"unbalance": unbalance}).unbalance
    assert at_limit.passed
    assert at_limit.worst_percent == pytest.approx(1, rel=1e-5)


def test_a_range_that_the_line_cannot_take_is_refused():
    assert "touches the ground" in refusal(lineparams.sweep, LINE, sag_m=[5, 25])
    assert "out of range" in refusal(lineparams.sweep, LINE, length_km=[0, 5])
    assert "exactly one of" in refusal(lineparams.sweep, LINE, length=[5])


def test_the_command_writes_a_table_and_a_plot(run, tmp_path):
    flags = ["--vary", "length", "--from", "10 mi", "--to", "100 km", "--points", 3, "-o", "t.csv", "--plot", "p.svg"]
    result = run("sweep", EXAMPLES / "donau.yaml", *flags, "--json").json
    rows = list(csv.DictReader((tmp_path / "t.csv").read_text().splitlines()))
    assert [float(row["length [km]"]) for row in rows] == pytest.approx([16.09344, 58.04672, 100])
    assert float(rows[2]["worst [%]"]) == result["points"][2]["worst_percent"]
    assert "3·I0/I1" in (tmp_path / "p.svg").read_text(encoding="utf-8")


def sampled(ranges, **keywords):
    document = portal(uncertainty=ranges, unbalance={"current": "600 A", "termination": "grid", "limit": "2.5 %"})
    return lineparams.sample_uncertainty(lineparams.Line.from_dict(document), **keywords)


def test_percentiles_of_a_monotonic_figure_are_those_of_its_input():
    spread = sampled({"earth_resistivity": ["10 ohm m", "1000 ohm m"]}).circuits[0].x0_ohm_per_km
    for key, resistivity in (("p5", 10 * 100**0.05), ("p50", 100), ("p95", 10 * 100**0.95)):
        wanted = calculate(changed(earth_resistivity=f"{resistivity} ohm m")).line.circuits[0].x0_ohm_per_km
        assert spread.percentiles[key] == pytest.approx(wanted, rel=3e-4)


def test_the_share_that_passes_and_the_input_that_matters():
    ranges = {"sending_short_circuit_power": ["1 GVA", "9 GVA"], "temperature": ["20 degC", "21 degC"]}
    result = sampled(ranges, samples=400)
    line = lineparams.Line.from_dict(portal(unbalance={"current": "600 A", "termination": "grid", "limit": "2.5 %"}))
    passing = [
        point.passed
        for point in lineparams.sweep(line, sending_short_circuit_power_mva=np.linspace(1e3, 9e3, 200)).points
    ]
    assert 10 < result.passed_percent < 90
    assert result.passed_percent == pytest.approx(100 * np.mean(passing), abs=1.5)
    assert result.worst_percent.most_important == "sending_short_circuit_power"
    assert result.circuits[0].r0_ohm_per_km.variance_percent["temperature"] == pytest.approx(100, abs=0.1)
    assert result.circuits[0].c1_nf_per_km.most_important is None


def test_the_seed_decides_the_samples():
    first, again, other = (sampled({"sag": ["5 m", "9 m"]}, samples=30, seed=seed).to_dict() for seed in (1, 1, 2))
    assert first == again
    assert first["circuits"] != other["circuits"]
