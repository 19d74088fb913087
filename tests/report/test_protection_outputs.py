"""Relay data, induced values and earth faults in the terminal, in files, in plots and in the report."""

from html import escape

import pytest
from samples import AWKWARD_NAMES, EXAMPLES, NETWORKS, checks_of, example, listed

import lineparams
from lineparams import Line

EXAMPLE = EXAMPLES / "protection.yaml"


@pytest.mark.parametrize("command", ["relay", "induced", "earth-fault"])
def test_the_terminal_and_the_report_say_what_the_model_leaves_out(command, run):
    left_out, shown = run(command, EXAMPLE, "--json").json["left_out"], " ".join(run(command, EXAMPLE).out.split())
    page = lineparams.render_report(lineparams.load(EXAMPLE)).replace("&#39;", "'").replace("\u00a0", " ")
    assert len(left_out) > 1
    assert [point for point in left_out if point not in shown or point not in page] == []


def test_so_do_the_plot_and_the_table(run, tmp_path):
    run("earth-fault", EXAMPLE, "--plot", "faults.svg", "--output", "faults.csv")
    for name in ("faults.svg", "faults.csv"):
        assert "Touch and step voltages" in (tmp_path / name).read_text(encoding="utf-8")
    assert len((tmp_path / "faults.csv").read_text().splitlines()) == 1 + 161


def test_the_plot_has_the_results_figures():
    result = lineparams.earth_faults(lineparams.load(EXAMPLE))
    current, potential, wires, shares = lineparams.plot_earth_faults(result).axes
    assert current.lines[0].get_ydata().max() == result.highest_current.fault_current_a / 1e3
    assert potential.lines[0].get_ydata().max() == result.highest_potential.tower_potential_kv
    assert [own.get_ydata().max() for own in wires.lines] == [own.worst_current_a / 1e3 for own in result.earth_wires]
    assert shares.lines[0].get_ydata().max() == pytest.approx(100 * result.earth_wires[0].i2t_with_offset_ka2_s / 270)


def test_a_bad_ending_leaves_no_file(run, tmp_path):
    outcome = run("earth-fault", EXAMPLE, "--output", "faults.csv", "--plot", "faults.jpg")
    assert (outcome.status, list(tmp_path.iterdir())) == (2, [])


def test_the_report_has_a_chapter_for_each_block_and_their_verdicts_first():
    keys = example("protection")
    keys["earth_fault"]["duration"] = "1 s"
    page = lineparams.render_report(Line.from_dict(keys))
    results = {name.partition(",")[0]: cells[0] for name, cells in checks_of(page).items()}
    assert (results["Earthing switch"], results["Earth wires"]) == ("pass", "FAIL")
    assert "earth_fault.voltage_factor" in page
    plain = lineparams.render_report(Line.from_dict(example("110kv")))
    for title in ("Relay data", "Induced values", "Earth faults"):
        assert (f"<h2>{title}</h2>" in page, f"<h2>{title}</h2>" in plain) == (True, False)


def test_a_chapter_that_lacks_an_input_says_so_and_the_report_stands(run, write, tmp_path):
    outcome = run("report", write("line.yaml", example("protection", unbalance=None)), "--output", "page.html")
    assert (outcome.status, "short_circuit_power" in outcome.err) == (0, True)
    assert "Earth faults could not be computed" in (tmp_path / "page.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", AWKWARD_NAMES)
def test_names_stay_text(name, run, write, tmp_path):
    block = {"duration": "1 s", "footing_resistance": "9 ohm", "station_resistance": "1 ohm"}
    keys = listed({}, {"name": name}, {}, name=name, earth_fault=block, unbalance={"current": "1 A"} | NETWORKS)
    keys["conductors"][name] = keys["conductors"]["shield"] | {"i2t_rating": "1 kA2 s"}
    keys["defaults"] |= {"earth_wire": name, "length": "300 m"}
    outcome = run("earth-fault", write("line.yaml", keys), "--structures", "--plot", "p.svg", "--output", "t.csv")
    assert (outcome.status, "\x1b" in outcome.out + outcome.err) == (1, False)
    assert "\n=" not in (tmp_path / "t.csv").read_text()
    page = lineparams.render_report(Line.from_dict(keys))
    assert ("<b>bold" in page, escape(name, quote=False) in page.replace("&#39;", "'")) == (False, True)
