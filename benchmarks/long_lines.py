"""How `calc` grows with a schedule, and `transpose` on a large problem against `calc`."""

import tempfile
from pathlib import Path

import numpy as np
import yaml
from timing import EXAMPLES, LINEPARAMS, best_times, process, quietly, report


def scheduled_line(folder, spans, with_sites=False):
    """The failing example's double circuit, on distinct spans."""
    random = np.random.default_rng(1)
    rows = [
        f"{random.uniform(250, 450):.1f},{random.uniform(5, 9):.3f},{random.uniform(50, 900):.0f}" for _ in range(spans)
    ]
    heading, mark = "length [m],sag [m],earth_resistivity [ohm m]", ",yes" * with_sites
    name = f"{spans}-{with_sites}"
    Path(folder, f"{name}.csv").write_text(
        "\n".join([heading + ",transposition_site" * with_sites, *(r + mark for r in rows)])
    )
    document = yaml.safe_load((EXAMPLES / "failing.yaml").read_text(encoding="utf-8")) | {"sections": f"{name}.csv"}
    del document["transposition"]
    Path(folder, f"{name}.yaml").write_text(yaml.safe_dump(document))
    return Path(folder, f"{name}.yaml")


def main():
    with tempfile.TemporaryDirectory() as folder:
        commands = [(LINEPARAMS, "calc", scheduled_line(folder, spans)) for spans in (1_000, 10_000)]
        short, long = best_times(*(lambda command=command: quietly(*command) for command in commands), repeats=3)
        small, large = (process(*command) for command in commands)
        report(
            "calc on 10,000 distinct spans against 1,000",
            f"{long / short:.1f} × time",
            f"{long:.2f} against {short:.2f} s",
        )
        report("  its memory", f"{large / small:.1f} ×", f"{large:.0f} against {small:.0f} MB")
        for label, file in (
            ("300 sites", scheduled_line(folder, 301, True)),
            ("free positions", scheduled_line(folder, 301)),
        ):
            commands = [(LINEPARAMS, name, file) for name in ("transpose", "calc")]
            plan, calc = best_times(*(lambda command=command: quietly(*command) for command in commands), repeats=3)
            detail = f"{plan:.1f} against {calc:.2f} s, in {process(*commands[0]):.0f} MB"
            report(f"transpose against calc: 2 circuits, 3 towers, {label}", f"{plan / calc:.1f} × time", detail)
