"""No place shows a bare pass while a standard state fails; and the flag, the phasors and the corridor's pictures."""

import csv
from html import escape

import numpy as np
import openpyxl
import pytest
from samples import AWKWARD_NAMES, EXAMPLES, NETWORKS, calculate, example, neighbour, portal, refusal

import lineparams

BLOCK = {"current": "1000 A"}
PASSES_BY_DEFAULT = example(
    "failing", unbalance=BLOCK, transposition={"max_towers": 0}, uncertainty={"sag": ["5 m", "8 m"], "samples": 20}
)
# Its one listed state passes, and `circuit 2 earthed` does not.
PASSES_AS_LISTED = PASSES_BY_DEFAULT | {
    "sections": [{"length": "60 km", "phasing": ["ABC", "CBA"]}],
    "defaults": PASSES_BY_DEFAULT["defaults"] | {"tower": "barrel"},
    "towers": {
        "barrel": {
            "circuits": [
                [{"x": f"{side * x} m", "y": f"{y} m"} for x, y in ((7, 40), (10, 30), (7.5, 21))] for side in (-1, 1)
            ],
            "earth_wires": [{"x": "0 m", "y": "50 m"}],
        }
    },
    "transposition": {"max_towers": 0, "rephase": False},
    "unbalance": BLOCK | {"states": ["reversed"]},
}
LENGTHS = ["--vary", "length", "--from", "5 km", "--to", "60 km", "--points", "3"]
both_kinds = pytest.mark.parametrize("document", [PASSES_BY_DEFAULT, PASSES_AS_LISTED])


@both_kinds
@pytest.mark.parametrize(
    "arguments", [["calc"], ["check"], ["check", "."], ["transpose"], ["sweep", *LENGTHS], ["sweep", "--uncertain"]]
)
def test_each_command_names_the_state_that_fails(document, arguments, run, write):
    outcome = run(arguments[0], write("line.yaml", document), *arguments[1:])
    words, result = " ".join(outcome.out.split()), calculate(document).unbalance
    assert (outcome.status, result.passed) == (0, True)
    assert "FAILS in service" in words or "FAIL in service, at worst" in words
    assert "PASS" not in words
    assert "passes as it is" not in words
    if arguments[0] != "sweep":
        worst = result.unlisted_states or result.in_service
        assert worst.worst_state in words or arguments == ["transpose"]  # which names its plan's
        assert f"{worst.worst_percent:.3f}" in words


@both_kinds
def test_each_result_and_the_report_say_so_too(document, tmp_path):
    line = lineparams.Line.from_dict(document)
    results = [
        *(study(line) for study in (lineparams.calculate, lineparams.check_unbalance, lineparams.plan_transposition)),
        lineparams.sweep(line, length_km=[60]),
        lineparams.sample_uncertainty(line),
    ]
    for text in (*map(repr, results), *(own._repr_html_() for own in results), lineparams.render_report(line)):
        assert "FAILS in service" in text or "FAIL in service" in text
        assert "PASS" not in text
    assert 'class="verdict pass"' not in lineparams.render_report(line)
    assert results[0].to_records()[0]["passed_in_service"] is False
    assert [own.to_records()[0]["in_service_passed"] for own in results[2:4]] == [False, False]
    assert "fails in service" in " ".join(lineparams.export(line, "xlsx", tmp_path / "x.xlsx").warnings)


def test_a_line_that_fails_as_listed_still_has_the_others_named(run, write):
    document = PASSES_AS_LISTED | {"unbalance": PASSES_AS_LISTED["unbalance"] | {"limit": "1 %"}}
    outcome = run("check", write("line.yaml", document))
    headline = " ".join(outcome.out.split("\n\n")[0].split())
    assert outcome.status == 1
    assert all(f"'circuit {number} {how}'" in headline for number in (1, 2) for how in ("open", "earthed"))


def test_a_negative_sequence_that_fails_is_named_with_its_own_state(run, write):
    document = PASSES_BY_DEFAULT | {"unbalance": BLOCK | {"limit": "50 %", "negative_sequence_limit": "3 %"}}
    result = calculate(document)
    worst = result.unbalance.in_service
    assert f"I2/I1 = {worst.worst_negative_percent:.3f} % in the state '{worst.worst_negative_state}'" in repr(result)
    assert f"I2/I1 {worst.worst_negative_percent:.3f}" in run("transpose", write("line.yaml", document)).out
    axes = lineparams.plot_sweep(lineparams.sweep(lineparams.Line.from_dict(document), length_km=[150])).axes[0]
    curves = {own.get_label(): own.get_ydata()[0] for own in axes.lines}
    assert (curves["I2/I1 in service"], curves["limit of I2/I1"]) == (pytest.approx(worst.worst_negative_percent), 3)


@both_kinds
@pytest.mark.parametrize(
    "arguments", [["calc"], ["check"], ["transpose"], ["sweep", *LENGTHS], ["sweep", "--uncertain"]]
)
def test_the_flag_is_states_standard(document, arguments, run, write):
    keyed = document | {"unbalance": BLOCK | {"states": "standard"}}
    outcomes = [
        run(arguments[0], write("line.yaml", own), *arguments[1:], "--json", *flag)
        for own, flag in ((document, ["--in-service"]), (keyed, []))
    ]
    by_flag, by_key = ((own.json.get("unbalance") or own.json) | {"defaults": None} for own in outcomes)
    assert (by_flag, outcomes[0].status) == (by_key, outcomes[1].status)
    assert by_flag["states_decide"]


def test_the_flag_reaches_the_written_plan_and_needs_a_block(run, write):
    file = write("line.yaml", PASSES_BY_DEFAULT | {"transposition": {"sites": ["50 km", "100 km"], "moves": "rotate"}})
    assert run("transpose", file, "--in-service", "-o", "new.yaml").status == 0
    assert "PASS in service" in run("check", "new.yaml").out
    bare = write("bare.yaml", {key: value for key, value in portal().items() if key != "unbalance"})
    assert "nothing is judged in service" in run("calc", bare, "--in-service").err


def test_the_longest_line_in_service_is_where_its_worst_state_meets_the_limit(run, write, tmp_path):
    result = run("sweep", write("line.yaml", PASSES_BY_DEFAULT), *LENGTHS, "--json", "-o", "t.csv").json
    line = lineparams.Line.from_dict(PASSES_BY_DEFAULT)
    [point] = lineparams.sweep(line, length_km=[result["longest_passing_in_service_km"] or 5]).points
    assert (result["longest_passing_km"], result["longest_passing_in_service_km"], point.in_service.passed) == (
        60,
        None,
        False,
    )
    line = lineparams.Line.from_dict(
        PASSES_BY_DEFAULT | {"unbalance": BLOCK | NETWORKS | {"termination": "sending-end"}}
    )
    longest = lineparams.sweep(line, length_km=[5, 150]).longest_passing_in_service_km
    assert lineparams.sweep(line, length_km=[longest]).points[0].in_service.worst_percent == pytest.approx(5, rel=1e-5)
    with (tmp_path / "t.csv").open() as table:
        assert {row["in service passed"] for row in csv.DictReader(table)} == {"False"}


def test_samples_follow_the_deciding_states():
    document = example("donau", uncertainty={"temperature": ["20 degC", "20.001 degC"], "samples": 20})
    spread, result = lineparams.sample_uncertainty(lineparams.Line.from_dict(document)), calculate(document).unbalance
    assert spread.worst_percent.percentiles["p50"] == pytest.approx(result.in_service.worst_percent, rel=1e-4)
    assert result.in_service.worst_percent > 1.05 * result.cases["grid"].worst_percent


def table(text, title):
    rows = text[text.index(title) :].split("\n\n")[0].splitlines()[2:]
    return np.array([[float(cell) for cell in row.split()[1:]] for row in rows])


def test_what_a_reviewer_checks_by_hand(run, write):
    text = run("calc", write("line.yaml", portal()), "--matrices", "--state", "Reversed").out
    result = calculate(portal())
    before = table(text, "before reduction: potential coefficients P [km/µF]")
    assert before[0, :2] == pytest.approx(17.975 * np.log([40 / 0.015, np.hypot(40, 10) / 10]), abs=0.01)
    np.testing.assert_allclose(result.line.p_km_per_uf @ result.line.c_nf_per_km, 1e3 * np.eye(3), atol=1e-9)
    t = np.exp(-2j * np.pi / 3 * np.outer(range(3), range(3)))
    for name, matrix in (("L012 [mH/km]", result.line.l_mh_per_km), ("C012 [nF/km]", result.line.c_nf_per_km)):
        shown = table(text, f"{name}, real part") + 1j * table(text, f"{name}, imaginary part")
        np.testing.assert_allclose(shown, np.linalg.inv(t) @ matrix @ t, atol=1e-4)
    chain, [ends] = result.line.chain, result.unbalance.in_service.states["reversed"].circuits
    far = 1e3 * ends.receiving.voltages_kv, ends.receiving.currents_a
    np.testing.assert_allclose(chain.a @ far[0] + chain.b_ohm @ far[1], 1e3 * ends.sending.voltages_kv)
    np.testing.assert_allclose(1e-6 * chain.c_us @ far[0] + chain.d @ far[1], ends.sending.currents_a)
    np.testing.assert_allclose(table(text, "ABCD matrix, A, real part"), chain.a.real, atol=1e-7)
    assert f"{abs(ends.receiving.currents_a[1]):.3f}" in text[text.index("By phase, in the state 'reversed'") :]
    assert "did you mean reversed?" in run("calc", "line.yaml", "--state", "reverse").err


def test_the_corridor_is_drawn_where_it_is_asked_for():
    line = lineparams.load(EXAMPLES / "corridor.yaml")
    for km, words in ((None, "L110, on our towers"), (21, "V402, at +225 m"), (40, "V402, at +50 m")):
        assert words in " ".join(
            text.get_text() for text in lineparams.plot_corridor(line, km).axes[0].get_legend().texts
        )
    assert lineparams.plot_corridor(line, 40).axes[0].get_aspect() == 1
    assert "to 60 km" in refusal(lineparams.plot_corridor, line, 61)
    assert "no neighbours" in refusal(lineparams.plot_corridor, lineparams.Line.from_dict(portal()))
    assert [own.get_text() for own in lineparams.plot_route(line).axes[0].get_yticklabels()][-2:] == ["L110", "V402"]


@pytest.mark.parametrize("name", AWKWARD_NAMES)
def test_names_of_neighbours_and_states_stay_text(name, run, write, tmp_path):
    unbalance = {"current": "600 A", "limit": "50 %", "states": [{"name": name, "current": "100 A"}]}
    file = write("line.yaml", portal(neighbours=[neighbour(name=name)], unbalance=unbalance))
    page = lineparams.render_report(lineparams.load(file))
    assert "<b>bold" not in page
    assert escape(name, quote=False).replace("'", "&#39;") in page
    assert "\x1b" not in run("calc", file, "--phasors", "--matrices").out
    assert run("export", file, "--to", "xlsx", "-o", "x.xlsx").status == 0
    book = openpyxl.load_workbook(tmp_path / "x.xlsx")
    assert {cell.data_type for sheet in ("Neighbours", "Unbalance") for row in book[sheet] for cell in row}.isdisjoint(
        "f"
    )


def test_an_export_says_that_it_loses_the_neighbours(tmp_path):
    line = lineparams.load(EXAMPLES / "corridor.yaml")
    assert "loses the coupling with L110 and V402" in " ".join(
        lineparams.export(line, "psse", tmp_path / "x.raw").warnings
    )
    lineparams.export(line, "xlsx", tmp_path / "x.xlsx")
    rows = list(openpyxl.load_workbook(tmp_path / "x.xlsx")["Neighbours"].values)
    assert rows[2][rows[0].index("x0m [ohm]")] == pytest.approx(
        lineparams.calculate(line).neighbours[1].couplings[0].x0m_ohm
    )
