"""Each export, loaded into the tool that it is for. OpenDSS's load flow is in test_unbalance.py."""

import csv
import json
import os
from pathlib import Path

import numpy as np
import opendss_peer as peer
import openpyxl
import pytest
from samples import AWKWARD_NAMES, EXAMPLES, awkward_line, example, portal, refusal

import lineparams

pytestmark = pytest.mark.filterwarnings("ignore::FutureWarning", "ignore::DeprecationWarning")

LINE = lineparams.Line.from_dict(portal())
VALUES = lineparams.calculate(LINE).line.circuits[0]
Z1, Z0 = (
    90 * complex(VALUES.r1_ohm_per_km, VALUES.x1_ohm_per_km),
    90 * complex(VALUES.r0_ohm_per_km, VALUES.x0_ohm_per_km),
)
Y1 = 90e-6j * VALUES.b1_us_per_km
OPEN_END_VOLTAGE = abs(1 / (1 + Z1 * Y1 / 2))  # of a nominal Π with nothing connected, per unit


def exported(tmp_path, to, name, line=LINE, **keywords):
    lineparams.export(line, to, tmp_path / name, **keywords)
    return tmp_path / name


def test_pandapower_gives_the_earth_fault_current_of_the_hand_formula(tmp_path):
    import pandapower
    from pandapower.shortcircuit import calc_sc

    net = pandapower.create_empty_network(f_hz=50)
    types = json.loads(exported(tmp_path, "pandapower", "types.json", rated_current_a=900).read_text())
    pandapower.create_std_types(net, types)
    source, end = (pandapower.create_bus(net, 220) for _ in range(2))
    pandapower.create_ext_grid(net, source, s_sc_max_mva=1e4, rx_max=0.1, x0x_max=1, r0x0_max=0.1)
    pandapower.create_line(net, source, end, 90, *types)
    calc_sc(net, fault="1ph", case="max")
    network = 1.1 * 220**2 / 1e4 * np.exp(1j * np.arctan(10))
    # IEC 60909 neglects the capacitances, but for that of the zero sequence.
    half_y0 = 45e-6j * VALUES.b0_us_per_km
    zero = 1 / (half_y0 + 1 / (Z0 + 1 / (1 / network + half_y0)))
    assert net.res_bus_sc.ikss_ka[end] == pytest.approx(3**0.5 * 1.1 * 220 / abs(2 * (Z1 + network) + zero), rel=1e-4)
    assert net.line.max_i_ka[0] == 0.9


def test_power_grid_model_solves_the_export(tmp_path):
    from power_grid_model import ComponentType, DatasetType, PowerGridModel, initialize_array
    from power_grid_model.utils import json_deserialize

    data = json_deserialize(exported(tmp_path, "power-grid-model", "input.json").read_text())
    source = data[ComponentType.source] = initialize_array(DatasetType.input, ComponentType.source, 1)
    source["id"], source["node"], source["status"], source["u_ref"], source["sk"] = 9, 1, 1, 1.0, 1e20
    model = PowerGridModel(data, system_frequency=50)
    assert model.calculate_power_flow()[ComponentType.node]["u_pu"][1] == pytest.approx(OPEN_END_VOLTAGE, rel=1e-8)
    line = data[ComponentType.line][0]
    assert (complex(line["r0"], line["x0"]), line["c0"]) == pytest.approx((Z0, 90e-9 * VALUES.c0_nf_per_km))


def test_pypsa_solves_the_export(tmp_path):
    import pypsa

    network = pypsa.Network(exported(tmp_path, "pypsa", "network", rated_current_a=1000))
    network.add("Generator", "source", bus="sending 220 kV", control="Slack")
    network.pf()
    assert network.buses_t.v_mag_pu["receiving 220 kV"].item() == pytest.approx(OPEN_END_VOLTAGE, rel=1e-7)
    assert network.lines.s_nom.item() == pytest.approx(3**0.5 * 220)


def test_the_matpower_case_solves(tmp_path):
    import pandapower
    from pandapower.converter.matpower import from_mpc

    net = from_mpc(str(exported(tmp_path, "matpower", "case.m", base_power_mva=250)), f_hz=50)
    pandapower.runpp(net, numba=False)
    assert net.sn_mva == 250
    assert net.res_bus.vm_pu.iloc[1] == pytest.approx(OPEN_END_VOLTAGE, rel=1e-7)
    assert net.line.x_ohm_per_km[0] * net.line.length_km[0] == pytest.approx(Z1.imag)


def test_psse_holds_both_sequences_and_the_mutual_coupling(tmp_path):
    from grg_pssedata.io import parse_psse_case_file

    line = lineparams.Line.from_dict(example("donau", voltage=["400 kV", "220 kV"]))
    result, raw = lineparams.calculate(line).line, exported(tmp_path, "psse", "line.raw", line)
    case, second = parse_psse_case_file(str(raw)), result.circuits[1]
    assert ([bus.basekv for bus in case.buses], case.sbase, case.basfrq) == ([400, 400, 220, 220], 100, 50)
    branch = case.branches[1]
    assert (branch.i, branch.j, branch.len) == (3, 4, 75)
    assert (branch.x, branch.b) == pytest.approx((75 * second.x1_ohm_per_km / 484, 75e-6 * second.b1_us_per_km * 484))
    records = [text.split(",") for text in raw.with_suffix(".seq").read_text().splitlines()]
    assert records[4][:3] == ["3", "4", "'2'"]
    assert float(records[4][4]) == pytest.approx(75 * second.x0_ohm_per_km / 484)
    assert "BEGIN ZERO SEQ. MUTUAL" in records[5][1]
    assert records[6][:6] == ["1", "2", "'1'", "3", "4", "'2'"]
    assert float(records[6][7]) == pytest.approx(75 * result.couplings[0].x0m_ohm_per_km / 880)


def test_the_exact_pi_gives_a_long_lines_true_open_end_voltage(tmp_path):
    line = lineparams.Line.from_dict(portal(sections=[{"length": "200 km"}] * 3))
    assert any(
        "--exact-pi" in warning for warning in lineparams.export(line, "pandapower", tmp_path / "t.json").warnings
    )
    [own] = json.loads(exported(tmp_path, "pandapower", "t.json", line, exact_pi=True).read_text()).values()
    z, y = 600 * complex(own["r_ohm_per_km"], own["x_ohm_per_km"]), 600e-9j * 100 * np.pi * own["c_nf_per_km"]
    assert abs(1 + z * y / 2) == pytest.approx(abs(np.cosh(np.sqrt(Z1 * Y1) * 600 / 90)), rel=1e-3)


def test_the_exact_pi_of_two_circuits_is_that_of_their_common_and_opposite_modes(tmp_path):
    line = lineparams.Line.from_dict(example("donau", sections=[{"length": "600 km"}], unbalance=None))
    values = lineparams.calculate(line).line
    own, coupling = values.circuits[0], values.couplings[0]
    raw = exported(tmp_path, "psse", "line.raw", line, exact_pi=True)
    records = [text.split(",") for text in raw.with_suffix(".seq").read_text().splitlines()]
    z0, z0m = (1600 * complex(*map(float, fields)) for fields in (records[3][3:5], records[6][6:8]))
    for sign in (1, -1):
        z = 600 * complex(own.r0_ohm_per_km, own.x0_ohm_per_km)
        z += sign * 600 * complex(coupling.r0m_ohm_per_km, coupling.x0m_ohm_per_km)
        angle = np.sqrt(z * 600e-9j * 100 * np.pi * (own.c0_nf_per_km + sign * coupling.c0m_nf_per_km))
        assert z0 + sign * z0m == pytest.approx(z * np.sinh(angle) / angle, rel=1e-6)
        assert (z0 + sign * z0m).real > 0


def test_pandapower_solves_its_minimum_fault_case(tmp_path):
    import pandapower
    from pandapower.shortcircuit import calc_sc

    net = pandapower.create_empty_network(f_hz=50)
    types = json.loads(exported(tmp_path, "pandapower", "types.json").read_text())
    pandapower.create_std_types(net, types)
    source, end = (pandapower.create_bus(net, 220) for _ in range(2))
    pandapower.create_ext_grid(net, source, s_sc_min_mva=1e9, rx_min=0.1)
    pandapower.create_line(net, source, end, 90, *types)
    pandapower.parameter_from_std_type(net, "endtemp_degree")
    calc_sc(net, case="min")
    assert net.res_bus_sc.ikss_ka[end] == pytest.approx(220 / 3**0.5 / abs(Z1 + 0.24 * Z1.real), rel=1e-4)


@pytest.mark.parametrize(("file", "function"), [("grid.m", "grid"), ("case.m", "case_mpc"), ("2 a-b.m", "line_2_a_b")])
def test_matpowers_function_can_be_called_by_its_files_name(file, function, tmp_path):
    warnings = lineparams.export(LINE, "matpower", tmp_path / file).warnings
    assert (tmp_path / file).read_text().startswith(f"function mpc = {function}\n")
    assert any(f"rename it to {function}.m" in text for text in warnings) == (file != f"{function}.m")


@pytest.mark.parametrize("held", ["line.raw", "line.seq"])
def test_a_file_that_is_held_open_leaves_both_files_as_they_were(held, tmp_path, monkeypatch):
    files, replace = [tmp_path / "line.raw", tmp_path / "line.seq"], os.replace

    def as_on_windows(source, target):
        if tmp_path / held in (Path(source), Path(target)):
            raise PermissionError(13, "Permission denied")
        replace(source, target)

    for file in files:
        file.write_text("old")
    monkeypatch.setattr(os, "replace", as_on_windows)
    assert "close it in Excel" in refusal(lineparams.export, LINE, "psse", files[0])
    assert {file: file.read_text() for file in tmp_path.iterdir()} == dict.fromkeys(files, "old")


def test_spreadsheets_have_units_in_their_headings(tmp_path):
    first = next(csv.DictReader(exported(tmp_path, "csv", "line.csv").read_text().splitlines()))
    assert float(first["x1 [ohm/km]"]) == VALUES.x1_ohm_per_km
    book = openpyxl.load_workbook(exported(tmp_path, "xlsx", "line.xlsx"))
    assert book.sheetnames == ["Sequence", "Matrices", "Unbalance", "About"]
    assert dict(zip(*list(book["Sequence"].values)[:2], strict=True))["c0 [nF/km]"] == pytest.approx(
        VALUES.c0_nf_per_km
    )


@pytest.mark.parametrize(
    "to", ["opendss", "pandapower", "power-grid-model", "pypsa", "matpower", "psse", "xlsx", "csv"]
)
def test_each_export_says_what_it_loses_and_guesses_no_rating(to, run):
    unrated = run("export", EXAMPLES / "donau.yaml", "--to", to, "--output", "out")
    assert unrated.status == 0
    assert "Loses:" in unrated.out
    assert "Capacitance:" in unrated.out
    assert ("rating is not known" in unrated.err) == (to not in ("xlsx", "csv"))
    assert "not known" not in run("export", EXAMPLES / "imperial.yaml", "--to", to, "--output", "out").err


def test_a_circuit_that_a_format_cannot_hold_is_named(tmp_path):
    line = lineparams.Line.from_dict(example("donau", sections=[{"length": "9 km", "phasing": ["ABC", "A--"]}]))
    assert any(
        "circuit 2 lacks a phase" in text for text in lineparams.export(line, "matpower", tmp_path / "a.m").warnings
    )
    line = lineparams.Line.from_dict(portal(sections=[{"length": "9 km", "phasing": "A-C"}], unbalance=None))
    assert "use opendss" in refusal(lineparams.export, line, "psse", tmp_path / "a.raw")


@pytest.mark.parametrize("name", [*AWKWARD_NAMES, "x\nclear"])
def test_names_stay_text(name, tmp_path):
    line = lineparams.Line.from_dict(awkward_line(name))
    cells = [
        cell
        for sheet in openpyxl.load_workbook(exported(tmp_path, "xlsx", "a.xlsx", line))
        for row in sheet
        for cell in row
    ]
    assert {cell.data_type for cell in cells} <= {"s", "n", "b"}
    assert name.replace("\x1b", " ") in [cell.value for cell in cells]
    with exported(tmp_path, "csv", "a.csv", line).open(newline="") as file:
        assert list(csv.reader(file))[2][0] == ("'" + name if name[0] == "=" else name)
    peer.new_circuit(50, 220)
    peer.commands(f'redirect "{exported(tmp_path, "opendss", "a.dss", line)}"')
    assert peer.dss.Lines.Count() > 1
    for to in ("matpower", "psse"):
        own, plain = (exported(tmp_path, to, "a.txt", each).read_text().splitlines() for each in (line, LINE))
        assert len(own) == len(plain)
    own, plain = (exported(tmp_path, "atp", "a.atp", each).read_text("ascii").splitlines() for each in (line, LINE))
    assert sum(not card.startswith("C ") for card in own) == sum(not card.startswith("C ") for card in plain) + 12
