"""Induced values: their sources, the states, and the verdict on the earthing switch."""

import numpy as np
import pytest
from samples import CABLE, EXAMPLES, calculate, example, neighbour, portal, refusal, said

import lineparams
from lineparams import Line

RATED = example("imperial")["rating"]
FIGURES = ("floating_kv", "earthed_current_a", "one_end_voltage_kv", "one_end_current_a", "earthed_peak_kv")
SWITCH = example("protection")["induced"]["earthing_switch"]


def induced(document, **arguments):
    return lineparams.induced_values(Line.from_dict(document), **arguments)


def figures(own):
    return [getattr(own, key) for key in FIGURES]


def with_switch(**ratings):
    return example("protection", induced={"earthing_switch": ratings})


def test_a_floating_wire_takes_the_voltage_of_the_potential_coefficients():
    document = example("fence")
    document["sections"][0]["length"] = "20 m"
    p = calculate(document).line.p_km_per_uf
    voltages = 345 / 3**0.5 * np.exp(-2j * np.pi / 3 * np.arange(3))
    wanted = abs(p[3, :3] @ np.linalg.solve(p[:3, :3], voltages))
    assert induced(document).circuits[1].floating_kv == pytest.approx(wanted, rel=2e-4)


def test_a_fence_is_no_source_and_is_open_beside_a_circuit_that_is_out():
    assert figures(induced(example("fence")).circuits[0]) == [0] * 5
    document = example("donau")
    alone = induced(document).circuits[0]
    document["towers"]["donau"]["circuits"].append([{"x": "30 m", "y": "1.5 m"}])
    document |= {"voltage": ["400 kV", "400 kV", "none"]}
    for section in document["sections"]:
        section |= {"phasing": [*section["phasing"], "A"], "sag": [section.get("sag", "6.6 m")] * 2 + ["0 m"]}
    assert figures(induced(document).circuits[0]) == pytest.approx(figures(alone), rel=2e-3)


def test_the_current_comes_from_the_argument_the_block_or_the_load():
    document = example("donau")
    results = [
        induced(document | {"unbalance": {"current": "1500 A"}}),
        induced(document | {"induced": {"current": "1.5 kA"}}),
        induced(document | {"unbalance": None, "uncertainty": None, "induced": {"current": "1500 A"}}),
        induced(document | {"induced": {"current": "10 A"}}, current_a=1500),
        induced(document, current_a=np.array([1500, 1500])),
    ]
    for result in results:
        assert (result.currents_a, figures(result.circuits[0])) == ((1500, 1500), figures(results[0].circuits[0]))
        assert ("unbalance.power_factor", "1", "all") in result.defaults


@pytest.mark.parametrize(
    ("document", "arguments", "words"),
    [
        (portal(), {}, "neighbours: is missing"),
        (portal(unbalance=None, neighbours=[neighbour(current=None)]), {}, "neighbours.N1.current: is missing"),
        (example("fence", unbalance=None, induced=None), {}, "induced.current: is missing"),
        (example("fence"), {"current_a": "rated"}, "needs a rating block"),
        (example("fence", induced={"current": "rated"}), {}, "needs a rating block"),
        (example("fence"), {"current_a": 0}, "is zero"),
        (example("fence"), {"current_a": float("nan")}, "current: "),
        (example("donau", frequency="10 MHz"), {}, "damps too strongly"),
        (example("fence", earthing_switch=SWITCH), {}, "belongs in the induced block"),
        (example("fence", induced=SWITCH), {}, "belongs under earthing_switch"),
        (example("fence", induced={"earthing_switch": "class B"}), {}, "rating plate"),
    ],
)
def test_a_missing_input_is_named(document, arguments, words):
    assert words in refusal(induced, document, **arguments)


def test_a_current_below_the_rating_draws_a_warning():
    def said(result):
        return [warning for warning in result.warnings if "grow with it" in warning]

    document = example("donau", rating={key: value for key, value in RATED.items() if key != "current"})
    ampacity = calculate(document).rating.ampacity_a
    assert f"1000 A is below circuit 1's rating of {ampacity:.0f} A" in said(induced(document))[0]
    rated = induced(document, current_a="rated")
    assert (rated.currents_a, said(rated)) == ((ampacity, ampacity), [])
    assert "needs a rating block" in said(induced(example("donau")))[0]


def test_a_state_with_more_current_is_named_and_decides():
    document = with_switch(**SWITCH | {"electromagnetic_current": "60 A"})
    assert induced(document).passed
    document["unbalance"]["states"] = [{"name": "repair", "circuits": ["earthed", "live"], "current": "2400 A"}]
    result = induced(document)
    duty = result.circuits[0].duties["earthed_current_a"]
    assert (result.passed, [own.passed for own in result.circuits], duty.state) == (False, [False, True], "repair")
    assert duty.highest == induced(document, current_a=2400).circuits[0].earthed_current_a
    assert "'repair' induces more" in said(result)


@pytest.mark.parametrize(
    ("rating", "key", "unit"),
    [
        ("electrostatic_voltage", "floating_kv", "kV"),
        ("electromagnetic_current", "earthed_current_a", "A"),
        ("electromagnetic_voltage", "one_end_voltage_kv", "kV"),
        ("electrostatic_current", "one_end_current_a", "A"),
    ],
)
def test_each_rating_is_held_against_its_duty(rating, key, unit, run, write):
    highest = max(
        getattr(own, key) for circuit in induced(with_switch(**SWITCH)).circuits for own in circuit.states.values()
    )
    for factor, status, words in ((1.001, 0, "passes"), (0.999, 1, "FAILS")):
        outcome = run("induced", write("line.yaml", with_switch(**SWITCH | {rating: f"{factor * highest} {unit}"})))
        assert (outcome.status, f"Earthing switch {words}" in outcome.out) == (status, True)
        failing = {row[9:].split("  ")[0] for row in outcome.out.splitlines() if row.endswith("FAIL")}
        assert failing == ({rating.replace("_", " ")} if status else set())


def test_a_switch_with_ratings_missing_does_not_pass():
    result = induced(with_switch(electromagnetic_current="500 A"))
    assert (result.passed, result.circuits[0].duties["earthed_current_a"].passed) == (None, True)
    assert "lacks electrostatic_voltage, electromagnetic_voltage and electrostatic_current" in result.warnings[-1]
    one_switch = induced(with_switch(**{key: [value, "none"] for key, value in SWITCH.items()}))
    assert (one_switch.passed, [own.passed for own in one_switch.circuits]) == (True, [True, None])


def test_the_peak_stands_where_the_phasing_changes():
    line = lineparams.load(EXAMPLES / "surveyed.yaml")
    document = line.to_dict()
    for structure in document["structures"][200:]:
        structure["phasing"] = ["BCA", "ABC"]
    before, after = (own.circuits[0] for own in (lineparams.induced_values(line), induced(document)))
    assert after.earthed_peak_at == "T201"
    assert after.earthed_peak_kv > 10 * before.earthed_peak_kv


def test_a_cable_is_said_to_be_left_out():
    document = example("donau")
    document["sections"].append({"length": "2 km", "sequence_values": CABLE})
    assert "lack what is induced along a cable" in " ".join(induced(document).warnings)


def test_an_unused_circuit_has_a_switch_and_a_fence_has_none():
    unused = induced(with_switch(**SWITCH | {"electrostatic_voltage": "3 kV"}) | {"voltage": ["400 kV", "none"]})
    assert (unused.passed, unused.circuits[1].passed) == (False, False)
    fence = induced(example("fence", induced={"earthing_switch": SWITCH}))
    assert fence.passed is None  # though the live circuit, which has nothing induced, is within the ratings
    assert "rates no circuit that has anything induced" in fence.warnings[-1]


@pytest.mark.parametrize(
    ("document", "words"),
    [
        (with_switch(electromagnetic_current="80 kA"), "80000 A is unlikely"),
        (with_switch(electrostatic_voltage="2000 kV"), "2000 kV is unlikely"),
        (example("fence", defaults={"extension": "3 m"}), "only if that hangs on the towers"),
        (example("protection", sections=[{"length": "300 km"}]), "times its nominal voltage at the far end"),
    ],
)
def test_warnings(document, words):
    assert words in " ".join(induced(document).warnings)
    assert words not in " ".join(induced(example("protection")).warnings + induced(example("fence")).warnings)


def test_a_fence_can_be_the_line_and_the_power_line_its_neighbour():
    document = example("fence")
    line, fence = ({"heights": "mean", "circuits": [own]} for own in document["towers"]["flat"]["circuits"])
    source = {
        "name": "L",
        "voltage": "345 kV",
        "current": "1000 A",
        "offset": "0 m",
        "tower": "l",
        "conductor": "phase",
    }
    turned = document | {
        "voltage": "none",
        "unbalance": None,
        "towers": {"l": line, "f": fence},
        "neighbours": [source],
    }
    turned["sections"] = [{"length": "2 km", "tower": "f", "conductor": "wire", "phasing": "A"}]
    assert figures(induced(turned).circuits[0])[:4] == pytest.approx(figures(induced(document).circuits[1])[:4], 2e-3)
    assert "in which it is the line" in refusal(induced, turned | {"neighbours": [source | {"voltage": "none"}]})
