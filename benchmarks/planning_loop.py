"""`Line.from_dict` and `calculate` on small lines, against the first release, which comes from the git history."""

import itertools
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import yaml
from timing import EXAMPLES, report

RELEASE = "ca85c28"
LINES = [
    EXAMPLES / "110kv.yaml",
    EXAMPLES.parent / "lineparams/formats/starters/line.yaml",
    EXAMPLES / "donau.yaml",
    Path(__file__).with_name("portal.yaml"),
]
_ROUNDS, _LINES_A_ROUND = 80, 10


def new_length_and_load(document, shift):
    sections = [keys | {"length": f"{20 + shift} km"} for keys in document["sections"]]
    return document | {"sections": sections, "unbalance": document["unbalance"] | {"power_factor": 0.9 + shift / 100}}


def new_sag(document, shift):
    """So each cross-section must be checked and solved."""
    changed = new_length_and_load(document, shift)
    return changed | {"sections": [keys | {"sag": f"{5 + k + shift} m"} for k, keys in enumerate(changed["sections"])]}


def new_tower(document, shift):
    """So nothing of the line before can serve, but for its conductors."""
    towers = {
        name: keys
        | {"earth_wires": [own | {"x": f"{10 * k - 5 + shift} m"} for k, own in enumerate(keys["earth_wires"])]}
        for name, keys in document.get("towers", {}).items()
    }
    return new_sag(document, shift) | {"towers": towers}


CHANGES = {function.__name__: function for function in (new_length_and_load, new_sag, new_tower)}


def serve():
    """In a process of its own: for each change and file on standard input, the seconds that a line takes."""
    import lineparams

    shifts = itertools.count(step=1e-5)
    print(lineparams.__file__, flush=True)
    for request in sys.stdin:
        change, path = request.strip().split(" ", 1)
        document = yaml.safe_load(Path(path).read_text(encoding="utf-8"))
        document["unbalance"].pop("states", None)  # which the release does not know; the standard ones are still solved
        variants = [CHANGES[change](document, next(shifts)) for _ in range(_LINES_A_ROUND)]
        start = time.perf_counter()
        for own in variants:
            lineparams.calculate(lineparams.Line.from_dict(own))
        print((time.perf_counter() - start) / len(variants), flush=True)


def worker(checkout):
    environment = os.environ | {"PYTHONPATH": str(checkout), "OPENBLAS_NUM_THREADS": "1"}
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    process = subprocess.Popen([sys.executable, __file__], env=environment, **pipes)
    if not Path(process.stdout.readline().strip()).is_relative_to(checkout):
        raise RuntimeError(f"lineparams was not imported from {checkout}")
    return process


def seconds(process, change, path):
    print(change, path, file=process.stdin, flush=True)
    return float(process.stdout.readline())


def main():
    with tempfile.TemporaryDirectory() as folder:
        archive = subprocess.run(["git", "archive", RELEASE], cwd=EXAMPLES.parent, capture_output=True, check=True)
        subprocess.run(["tar", "-x", "-C", folder], input=archive.stdout, check=True)
        with worker(EXAMPLES.parent.resolve()) as today, worker(Path(folder)) as released:
            for change, path in itertools.product(CHANGES, LINES):
                if change == "new_tower" and "towers:" not in path.read_text(encoding="utf-8"):
                    continue
                rounds = [[seconds(own, change, path) for own in (today, released)] for _ in range(_ROUNDS)]
                # The rounds are so short that one lucky moment would decide a ratio of least times.
                ratio = statistics.median(new / old for new, old in rounds)
                new, old = map(statistics.median, zip(*rounds, strict=True))
                detail = f"{1e3 * new:.2f} against {1e3 * old:.2f} ms"
                report(
                    f"a loop against {RELEASE}: {path.name}, {change.replace('_', ' ')}",
                    f"{ratio:.2f} × time",
                    detail,
                )


if __name__ == "__main__":
    serve()
