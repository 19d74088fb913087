"""The transposition search against trying every plan, on random small lines."""

import sys
from pathlib import Path

import numpy as np
from timing import report

from lineparams.studies.prepared.prepared_line import prepare
from lineparams.studies.progress import no_progress
from lineparams.studies.transposition.best_plans import best_plans
from lineparams.studies.transposition.plan_fields import PlanFields
from lineparams.studies.transposition.plan_space import PlanSpace

sys.path.append(str(Path(__file__).parent.parent / "tests"))
from random_lines import random_transposition_line, with_field_limit


def measure(label, lines, most_plans, **kinds):
    excess, lost_passes = [], 0
    for seed in range(lines):
        space = PlanSpace(prepare(random_transposition_line(seed, most_plans, **kinds)))
        towers = space.rules.max_towers
        searched, proven = (best_plans(space, towers, limit, no_progress) for limit in (0, np.inf))
        # Only the largest problem of each line counts: the smaller ones are too easy.
        found, best = (space.scores(space.ratios(plans[-1][0])).item() for plans in (searched, proven))
        lost_passes += best < 1 <= found
        excess.append(_ranked_figure(found) / _ranked_figure(best) - 1)
    hits = sum(value < 1e-6 for value in excess)
    detail = f"at worst {100 * max(excess):.2g} % above it; {lost_passes} fail where the optimum passes"
    report(f"The search finds the optimum: {label}", f"{hits} of {lines}", detail)


def measure_within_field_limits(lines, most_plans):
    """Of the problems in which the best plan is over a field limit, and another that passes is not."""
    excess, lost = [], 0
    for seed in range(lines):
        space = PlanSpace(prepare(with_field_limit(random_transposition_line(seed, most_plans, 2, seed % 2), seed)))
        if (zones := PlanFields(space).zones) is None:
            continue
        limited, towers = space.within(zones), space.rules.max_towers
        runs = [(0, zones), (np.inf, zones), (np.inf, None)]
        plans = [best_plans(space, towers, limit, no_progress, own)[-1][0] for limit, own in runs]
        found, best, unlimited = (limited.scores(space.ratios(plan), plan).item() for plan in plans)
        if best < 1 <= unlimited:
            lost += found >= 1
            excess += [_ranked_figure(found) / _ranked_figure(best) - 1] * (found < 1)
    hits, detail = sum(value < 1e-6 for value in excess), f"at worst {100 * max(excess):.2g} % above it"
    report("  2 circuits, where a field limit binds", f"{hits} of {len(excess) + lost}", f"{detail}; {lost} miss it")


def _ranked_figure(score):
    return score / (1 - score) if score < 1 else score


def main():
    measure("1 or 2 circuits", 100, 400_000)
    measure("  with states, neighbours and background", 100, 400_000, with_states=True)
    measure_within_field_limits(120, 100_000)
    for circuits in (3, 4):
        measure(f"  the same with {circuits} circuits", 15, 1_500_000, circuits=circuits, with_states=True)
