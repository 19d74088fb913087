from itertools import product

import numpy as np
import pytest
from random_lines import ORDERS, random_document, random_transposition_line
from samples import EXAMPLES, calculate, example, portal, refusal

import lineparams
from lineparams.studies.prepared.prepared_line import prepare
from lineparams.studies.progress import no_progress
from lineparams.studies.transposition.best_plans import best_plans
from lineparams.studies.transposition.plan_space import PlanSpace


def plan(document, **keywords):
    return lineparams.plan_transposition(lineparams.Line.from_dict(document), **keywords)


def rank(result, limit):
    """The manual's rule, for a line without a limit on I2/I1."""
    passes = result.worst_percent <= limit
    return (not passes, max(result.worst_percent, result.worst_negative_percent * passes))


@pytest.mark.parametrize("limit", [5, 0.45, 0.01])
@pytest.mark.parametrize(("moves", "keep"), list(product(["any", "rotate"], [False, True])))
def test_the_plan_is_the_best_of_all_line_files(moves, keep, limit):
    """The reference writes out each allowed line and checks it, with none of the planner's code."""
    lengths, own = ["30 km", "55 km", "40 km"], ["ABC", "ABC", "BAC"]
    unbalance = {"current": "600 A", "termination": "grid", "limit": f"{limit} %"}
    worst = []
    for second, third in product(ORDERS[:3] if moves == "rotate" else ORDERS, repeat=2):
        if third == "ABC" or not keep:
            phasings = [
                old.translate(str.maketrans("ABC", new)) for old, new in zip(own, ("ABC", second, third), strict=True)
            ]
            sections = [
                {"length": length, "phasing": phasing} for length, phasing in zip(lengths, phasings, strict=True)
            ]
            worst.append(rank(calculate(portal(sections=sections, unbalance=unbalance)).unbalance, limit))
    sections = [{"length": length, "phasing": phasing} for length, phasing in zip(lengths, own, strict=True)]
    rules = {"sites": ["30 km", "85 km"], "moves": moves, "keep_end_phasing": keep}
    best = plan(portal(sections=sections, unbalance=unbalance, transposition=rules)).plans[2]
    assert rank(best, limit) == pytest.approx(min(worst), rel=1e-9)
    assert best.proven_best


@pytest.mark.parametrize("seed", range(16))
def test_the_search_finds_the_optimum_of_small_lines(seed):
    space = PlanSpace(prepare(random_transposition_line(seed, most_plans=20_000, with_states=seed >= 8)))
    searched, proven = (best_plans(space, space.rules.max_towers, limit, no_progress) for limit in (0, np.inf))
    for (found, _), (best, _) in zip(searched, proven, strict=True):
        assert space.allowed(found.orders).all()
        assert space.scores(space.ratios(found)) == pytest.approx(space.scores(space.ratios(best)), rel=1e-6)


@pytest.mark.parametrize(("seed", "model"), [(1, "exact"), (2, "pi"), (3, "t")])
def test_free_positions_keep_their_promise_and_repeat(seed, model):
    document = random_document(seed, circuits=2) | {"transposition": {"max_towers": 2}}
    document["unbalance"] = {"current": "900 A", "termination": "load", "line_model": model}
    line = lineparams.Line.from_dict(document)
    result = lineparams.plan_transposition(line)
    assert result.to_dict() == lineparams.plan_transposition(line).to_dict()
    assert [own.proven_best for own in result.plans] == [True, False, False]
    for own in (*result.plans, result.thirds, result.as_is):
        planned = lineparams.apply_plan(line, own)
        assert planned.length == pytest.approx(line.length)
        assert lineparams.check_unbalance(planned).worst_percent == pytest.approx(own.worst_percent, rel=1e-7)
    assert rank(result.plans[2], 5) <= min(rank(result.thirds, 5), rank(result.plans[1], 5))


def test_free_positions_are_no_worse_than_a_fine_grid_of_sites():
    document = portal(unbalance={"current": "600 A", "termination": "grid"}, transposition={"max_towers": 2})
    grid = plan(document | {"transposition": {"max_towers": 2, "sites": [f"{km} km" for km in range(1, 90)]}})
    for free, on_grid in zip(plan(document).plans, grid.plans, strict=True):
        assert rank(free, 5)[1] <= rank(on_grid, 5)[1] * (1 + 1e-6)


def test_rephasing_is_free_unless_it_is_forbidden():
    sections = [{"length": "60 km", "phasing": ["ABC", "CBA"]}]
    free, fixed = (
        plan(example("failing", sections=sections, transposition={"max_towers": 0, "rephase": flag}))
        for flag in (True, False)
    )
    assert fixed.plans[0].worst_percent == pytest.approx(fixed.as_is.worst_percent)
    assert free.plans[0].phasing[0][0] == "ABC"
    assert free.plans[0].worst_negative_percent < fixed.plans[0].worst_negative_percent


def test_three_circuits_and_one_without_three_phases():
    document = random_document(5, circuits=4) | {"transposition": {"max_towers": 2, "moves": "rotate"}}
    for section in document["sections"]:
        section["phasing"] = ["ABC", "A-B", "ABC", "ABC"]
    result = plan(document)
    assert result.plans[2].worst_percent < result.as_is.worst_percent
    assert {stretch[1] for own in result.plans for stretch in own.phasing} == {"A-B"}


def test_the_loss_by_a_span_is_that_of_the_moved_plan():
    unbalance = {"current": "600 A", "termination": "grid"}
    sections = [{"length": f"{metres} m", "transposition_site": metres == 420} for metres in (900, 420, 380, 1100)]
    best = plan(portal(sections=sections, unbalance=unbalance)).plans[1]
    moved = [
        calculate(
            portal(
                sections=[{"length": f"{at} m"}, {"length": f"{2800 - at} m", "phasing": best.phasing[1]}],
                unbalance=unbalance,
            )
        )
        for at in (900, 1700)
    ]
    assert (best.positions_km, best.at_sections) == ([1.32], ["2"])
    assert best.shifts[0].worst_percent == pytest.approx(max(result.unbalance.worst_percent for result in moved))


def test_the_written_file_passes_from_any_folder(run, write):
    for name in ("company.yaml", "spans.csv"):
        write(f"project/{name}", (EXAMPLES / name).read_bytes())
    line = write(
        "project/line.yaml", example("scheduled", unbalance={"current": "600 A", "termination": "grid", "limit": "1 %"})
    )
    result = run("transpose", line, "--output", "far/away/new.yaml", "--json").json
    checked = run("check", "far/away/new.yaml", "--json")
    assert (checked.status, result["recommended"]) == (0, 2)
    assert checked.json["worst_percent"] == pytest.approx(result["plans"][2]["worst_percent"], rel=1e-9)


def test_when_no_plan_passes_it_says_so_and_writes_nothing(run, write, tmp_path):
    rules = {"sites": ["10 km"], "max_towers": 2}
    line = write("line.yaml", portal(unbalance={"current": "600 A", "limit": "0.001 %"}, transposition=rules))
    outcome = run("transpose", line, "-o", "new.yaml")
    assert outcome.status == 1
    assert "No plan with up to 1 tower meets the limit" in outcome.out
    assert "room for only 1 tower" in outcome.err
    assert not (tmp_path / "new.yaml").exists()


def test_a_plan_needs_an_unbalance_block():
    assert "unbalance: is missing" in refusal(plan, portal(unbalance=None))


def test_progress_rises_to_one():
    shares = []
    plan(portal(), progress=shares.append)
    assert shares == sorted(shares)
    assert shares[-1] == 1
