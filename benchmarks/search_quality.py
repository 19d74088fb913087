"""The transposition search against trying every plan, on random small lines."""

import sys
from pathlib import Path

import numpy as np
from timing import report

from lineparams.studies.progress import no_progress
from lineparams.studies.transposition.plan_space import PlanSpace, scores
from lineparams.studies.transposition.planner import best_plans

sys.path.append(str(Path(__file__).parent.parent / "tests"))
from random_lines import random_transposition_line


def main(lines=100):
    excess = []
    for seed in range(lines):
        space = PlanSpace(random_transposition_line(seed, most_plans=400_000))
        towers = space.rules.max_towers
        searched, proven = (best_plans(space, towers, limit, no_progress) for limit in (0, np.inf))
        # Only the largest problem of each line counts: the smaller ones are too easy.
        found, best = (scores(space.ratios(plans[-1][0])).item() for plans in (searched, proven))
        excess.append(found / best - 1)
    hits = sum(value < 1e-6 for value in excess)
    report(
        "Lines on which the search finds the optimum",
        f"{hits} of {lines}",
        f"at worst {100 * max(excess):.2g} % above it",
    )
