from itertools import product

import numpy as np
import pytest
from random_lines import ORDERS, random_transposition_line, with_field_limit
from samples import CABLE, example

import lineparams
from lineparams.studies.prepared.prepared_line import prepare
from lineparams.studies.progress import no_progress
from lineparams.studies.transposition.best_plans import best_plans
from lineparams.studies.transposition.plan_fields import PlanFields
from lineparams.studies.transposition.plan_space import PlanSpace


def permit(microtesla, **changes):
    document = example("permit", **changes)
    document["fields"]["limits"] = {"magnetic": f"{microtesla} uT"}
    return document


def plan(document):
    return lineparams.plan_transposition(lineparams.Line.from_dict(document))


@pytest.mark.parametrize("microtesla", [17.5, 23])
def test_the_plan_is_the_best_of_all_line_files_that_keep_every_limit(microtesla):
    """At 23 µT only the low section restricts the phasing. The reference has none of the planner's code."""
    sections = [{"length": "50 km"}, {"length": "40 km", "sag": "13 m"}]
    document, kept, passing = permit(microtesla, sections=sections), [], []
    document["unbalance"] = {"current": "1200 A", "termination": "grid", "limit": "9 %"}
    document["fields"]["current"] = ["2400 A", "-2400 A"]
    for second, *far in product(ORDERS, ORDERS[:3], ORDERS):
        if ORDERS.index(second) // 3 == ORDERS.index(far[1]) // 3:
            phased = [own | {"phasing": order} for own, order in zip(sections, (["ABC", second], far), strict=True)]
            line = lineparams.Line.from_dict(document | {"sections": phased})
            if (verdict := lineparams.check_unbalance(line)).passed:
                passing.append(max(verdict.worst_percent, verdict.worst_negative_percent))
                kept += passing[-1:] * lineparams.calculate_fields(line).passed
    best = plan(document | {"transposition": {"sites": "50 km", "moves": "rotate"}}).plans[1]
    assert min(passing) < min(kept)
    assert max(best.worst_percent, best.worst_negative_percent) == pytest.approx(min(kept), rel=1e-9)
    assert (best.fields.passed, best.proven_best) == (True, True)


@pytest.mark.parametrize("seed", [0, 1, 2, 3, "cable"])
def test_each_plans_fields_are_those_of_the_line_with_that_plan(seed):
    if seed == "cable":
        sections = [
            {"length": "40 km"},
            {"length": "2 km", "sequence_values": CABLE},
            {"length": "48 km", "sag": "13 m"},
        ]
        line = lineparams.Line.from_dict(permit(20, sections=sections, transposition={"sites": ["40 km", "60 km"]}))
    else:
        line = with_field_limit(random_transposition_line(seed, 5_000, 2, with_states=seed % 2), seed)
    result = lineparams.plan_transposition(line)
    for own in (*result.plans, result.as_is, *[result.thirds] * (seed != "cable")):
        built = lineparams.calculate_fields(lineparams.apply_plan(line, own))
        for key in ("max_e_kv_per_m", "max_b_ut", "max_noise_db", "judged_b_ut", "passed"):
            # An oblique neighbour is cut at other places once a section is split.
            assert getattr(own.fields, key) == pytest.approx(getattr(built, key), rel=5e-3 if line.neighbours else 1e-9)


@pytest.mark.parametrize("seed", range(8))
def test_the_search_finds_the_optimum_within_the_limits(seed):
    space = PlanSpace(prepare(with_field_limit(random_transposition_line(seed, 20_000, 2), seed)))
    zones = PlanFields(space).zones
    searched, proven = (best_plans(space, space.rules.max_towers, limit, no_progress, zones) for limit in (0, np.inf))
    limited = space.within(zones)
    for (found, _), (best, _) in zip(searched, proven, strict=True):
        assert space.allowed(found.orders).all()
        scores = [limited.scores(space.ratios(own), own) for own in (found, best)]
        assert scores[0] == pytest.approx(scores[1], rel=1e-6)


def test_a_tower_that_may_stand_anywhere_stands_where_the_field_limit_puts_it():
    """The file's phasing changes at the joint, and only one arrangement of the circuits keeps the limit."""
    sections = [{"length": "33.333 km", "phasing": ["ABC", "CBA"]}, {"length": "57 km", "phasing": ["ABC", "ABC"]}]
    document = permit(16, sections=sections, transposition={"max_towers": 2})
    document["unbalance"]["limit"] = "12 %"
    result = plan(document)
    assert (result.plans[0].passed, result.plans[0].fields.passed, result.recommended) == (True, False, 1)
    for own in result.plans[1:]:
        assert own.fields.passed
        assert pytest.approx(33.333) in own.positions_km


def test_a_fields_block_without_limits_changes_no_plan():
    document = example("permit", fields={"current": "2400 A"})
    with_block, without = plan(document), plan(document | {"fields": None})
    assert [own.relabelling for own in with_block.plans] == [own.relabelling for own in without.plans]
    assert (with_block.as_is.fields.passed, with_block.field_limits, without.as_is.fields) == (None, None, None)


def test_a_limit_that_no_phasing_keeps_is_named_and_fails_the_command(run, write, tmp_path):
    outcome = run("transpose", write("line.yaml", permit(15)), "--output", "new.yaml")
    text = " ".join(outcome.out.split())
    assert (outcome.status, (tmp_path / "new.yaml").exists()) == (1, True)
    assert "Recommended, for the unbalance alone: 1 tower" in text
    assert "No phasing keeps their limits in section valley" in text
    as_json = run("transpose", "line.yaml", "--json")
    assert (as_json.json["over_in_any_phasing"], as_json.status) == (["valley"], 1)
    assert "Its fields FAIL" in as_json.err
    assert "OVER A FIELD LIMIT" in repr(plan(permit(15)))


def test_the_written_plan_keeps_the_limit_and_thirds_says_that_it_does_not(run, write):
    outcome = run("transpose", write("line.yaml", permit(20)), "--output", "new.yaml")
    assert (outcome.status, run("fields", "line.yaml").status, run("fields", "new.yaml").status) == (0, 1, 0)
    assert all(words in outcome.out for words in ("Peak E", "Edge B", "FAIL on fields"))
    thirds = run("transpose", "line.yaml", "--plan", "thirds")
    assert thirds.status == 1
    assert "meets the unbalance limit" in " ".join(thirds.out.split())
