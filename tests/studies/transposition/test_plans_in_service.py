"""Plans over all states, their spacing, the choice of one, and the cause when none passes."""

from itertools import pairwise, product

import numpy as np
import pytest
from random_lines import ORDERS, in_service, random_document
from samples import CABLE, NETWORKS, calculate, example, listed, neighbour, portal

import lineparams

SERVED = {"current": "600 A", "states": "standard"} | NETWORKS
ONE_SITE = {"sites": "30 km"}


def plan(document):
    return lineparams.plan_transposition(lineparams.Line.from_dict(document))


def test_the_plan_is_the_best_of_all_line_files_with_a_neighbour_and_background():
    unbalance = SERVED | {"sending": NETWORKS["sending"] | {"negative_sequence_voltage": "0.1 %"}}
    document = portal(neighbours=[neighbour(to="50 km", offset=["200 m", "60 m"])], unbalance=unbalance)
    written = [
        calculate(document | {"sections": [{"length": "30 km", "phasing": own} for own in ("ABC", *orders)]}).unbalance
        for orders in product(ORDERS, repeat=2)
    ]
    best = plan(document | {"transposition": {"sites": ["30 km", "60 km"]}}).plans[2]
    assert max(best.worst_percent, best.worst_negative_percent) == pytest.approx(
        min(max(own.worst_percent, own.worst_negative_percent) for own in written if own.passed), rel=1e-4
    )


@pytest.mark.parametrize(("seed", "model"), [(0, "exact"), (3, "pi"), (4, "t")])
def test_each_plan_keeps_its_figures_once_it_is_written(seed, model):
    document = in_service(random_document(seed, circuits=2), seed)
    document["unbalance"]["line_model"] = model
    document["neighbours"] = [keys | {"offset": keys["offset"][0]} for keys in document["neighbours"]]
    line = lineparams.Line.from_dict(document | {"transposition": {"sites": ["7 km", "15 km"], "moves": "rotate"}})
    result = lineparams.plan_transposition(line)
    for own in (*result.plans, result.thirds):
        checked = lineparams.check_unbalance(lineparams.apply_plan(line, own))
        assert (checked.passed, checked.in_service.worst_state) == (own.passed, own.in_service.worst_state)
        assert checked.worst_percent == pytest.approx(own.worst_percent, rel=1e-7)
        assert checked.residual_a == pytest.approx(own.residual_a, rel=1e-7)


@pytest.mark.parametrize(
    ("sections", "span_km", "most"), [([1600], 0.35, 3), ([250] * 3, 0.25, 2), ([1200], 0.35, 2), ([600], 0.6, 0)]
)
def test_free_towers_keep_a_span_from_the_ends_and_from_each_other(sections, span_km, most):
    result = plan(portal(sections=[{"length": f"{metres} m"} for metres in sections], transposition={"max_towers": 4}))
    assert len(result.plans) == most + 1
    for own in result.plans:
        assert min(np.diff([0, *own.positions_km, sum(sections) / 1e3])) >= span_km - 1e-9


def test_a_tower_that_is_not_needed_keeps_its_distance_too():
    thirds = [{"length": "30 km", "phasing": own} for own in ("ABC", "BCA", "CAB")]
    for own in plan(portal(sections=thirds, unbalance=SERVED)).plans:
        assert all(far - near >= 0.35 - 1e-9 for near, far in pairwise([0, *own.positions_km, 90]))


def test_a_plan_without_margin_says_so(run, write):
    unbalance = SERVED | {
        "limit": f"{plan(portal(unbalance=SERVED, transposition=ONE_SITE)).plans[1].worst_percent + 1e-5} %"
    }
    outcome = run("transpose", write("line.yaml", portal(unbalance=unbalance, transposition=ONE_SITE)))
    assert "it fails if a tower moves by a span" in " ".join(outcome.out.split())


def test_thirds_names_the_rules_that_it_breaks(run, write):
    sections = [{"length": "25 km"}, {"length": "10 km", "sequence_values": CABLE}, {"length": "55 km"}]
    document = portal(sections=sections, transposition={"sites": "5 km", "keep_end_phasing": True})
    said = run("transpose", write("line.yaml", document), "--plan", "thirds").err
    assert all(
        words in said for words in ("30 km, within sequence_values", "60 km, which is not among", "at the far end")
    )
    short = listed(*({"chainage": f"{300 * k} m"} for k in range(3)))
    assert "thirds needs two structures" in run("transpose", write("short.yaml", short), "--plan", "thirds").err


def test_listed_sites_may_be_close():
    result = plan(portal(transposition={"sites": ["10 m", "20 m"]}))
    assert result.plans[2].positions_km == [0.01, 0.02]


def test_the_ranking_never_costs_a_tower():
    """A limit that only the plan with the least 3·I0/I1 meets is still met, though its I2/I1 is the worse."""
    document = portal(unbalance=SERVED | {"negative_sequence_limit": "1000 %"}, transposition={"max_towers": 1})
    least = plan(document).plans[1]
    tight = plan(document | {"unbalance": SERVED | {"limit": f"{least.worst_percent * 1.0001} %"}})
    loose = plan(document | {"unbalance": SERVED | {"limit": "50 %"}}).plans[1]
    assert (tight.recommended, tight.plans[1].proven_best) == (1, False)
    assert loose.worst_percent > tight.limit_percent


def test_the_causes_are_what_each_gives_and_add_up(run, write):
    unbalance = SERVED | {"limit": "1 %", "sending": NETWORKS["sending"] | {"zero_sequence_voltage": "0.1 %"}}
    document = portal(neighbours=[neighbour()], unbalance=unbalance, transposition={"sites": ["30 km", "60 km"]})
    result = plan(document)
    line, beside, background = result.causes
    assert [(own.source, own.name) for own in result.causes] == [
        ("line", None),
        ("neighbour", "N1"),
        ("background", None),
    ]
    assert sum(own.share_percent for own in result.causes) == pytest.approx(100)
    planned = lineparams.apply_plan(lineparams.Line.from_dict(document), result.plans[2]).to_dict()
    quiet = calculate(planned | {"unbalance": SERVED}).unbalance.worst_percent
    assert background.percent == pytest.approx(result.plans[2].worst_percent - quiet, rel=0.02)
    assert beside.percent > 10 * line.percent
    words = " ".join(run("transpose", write("line.yaml", document)).out.split())
    assert "no transposition of ours removes: try another phasing of N1, or a transposition in it" in words
    assert "Allow more towers" not in words
    assert plan(portal(transposition={"max_towers": 0})).causes == ()


def test_each_ratio_over_its_limit_has_its_causes(run, write):
    unbalance = SERVED | {"limit": "0.5 %", "negative_sequence_limit": "1 %"}
    document = portal(neighbours=[neighbour(offset="900 m")], unbalance=unbalance, transposition={"max_towers": 0})
    assert [own.ratio for own in plan(document).causes] == ["residual"] * 2 + ["negative"] * 2
    words = " ".join(run("transpose", write("line.yaml", document)).out.split())
    assert "Shares of its I2/I1" in words
    assert "in the transposition block. Plain thirds would pass" in words


def test_the_recommendation_names_a_new_starting_order(run, write):
    sections = [{"length": "60 km", "phasing": ["ABC", "CBA"]}]
    document = example("failing", sections=sections, transposition={"sites": ["20 km", "40 km"], "moves": "rotate"})
    result = plan(document)
    start = result.plans[result.recommended].phasing[0][1]
    assert start != "CBA"
    assert f"with circuit 2 starting as {start}" in " ".join(run("transpose", write("line.yaml", document)).out.split())


@pytest.mark.parametrize(("name", "status"), [("3", 0), ("Thirds", 0), ("1", 1)])
def test_the_chosen_plan_is_written(name, status, run, write):
    document = example("failing", transposition={"sites": ["37 km", "52 km", "101 km"], "moves": "rotate"})
    outcome = run("transpose", write("line.yaml", document), "--plan", name, "--output", "new.yaml", "--json")
    chosen = outcome.json["thirds"] if name == "Thirds" else outcome.json["plans"][int(name)]
    checked = run("check", "new.yaml", "--json")
    assert (outcome.status, checked.status, "FAILS" in outcome.err) == (status, status, bool(status))
    assert checked.json["worst_percent"] == pytest.approx(chosen["worst_percent"])


@pytest.mark.parametrize(("name", "words"), [("2", "the plans have up to 1 tower"), ("best", "a number of towers")])
def test_a_plan_that_is_not_there_is_refused(name, words, run, write):
    outcome = run("transpose", write("line.yaml", portal(transposition={"sites": "9 km"})), "--plan", name)
    assert (outcome.status, words in outcome.err) == (2, True)
