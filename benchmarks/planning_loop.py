"""`Line.from_dict` and `calculate` on small lines, against the first release, which comes from the git history."""

import itertools
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import yaml
from timing import EXAMPLES, report

RELEASE = "ca85c28"
LINES = {
    "own conductors, one section": (EXAMPLES.parent / "benchmarks/portal.yaml"),
    "the starter": EXAMPLES.parent / "lineparams/formats/starters/line.yaml",
    "110kv.yaml": EXAMPLES / "110kv.yaml",
    "donau.yaml": EXAMPLES / "donau.yaml",
}
_ROUNDS, _LINES_A_ROUND = 150, 10


def variant(document, number):
    """Lengths, sags and the file's own towers are new each time, so that no result can be remembered."""
    shift = 1e-4 * number
    sections = [
        keys | {"length": f"{20 + shift} km", "sag": f"{5 + k + shift} m"}
        for k, keys in enumerate(document["sections"])
    ]
    towers = {
        name: keys | {"earth_wires": [own | {"x": f"{4 * k + shift} m"} for k, own in enumerate(keys["earth_wires"])]}
        for name, keys in document.get("towers", {}).items()
    }
    return document | {"sections": sections, "towers": towers}


def serve():
    """In a process of its own: for each file named on standard input, the seconds that one of its variants takes."""
    import lineparams

    numbers = itertools.count()
    print(lineparams.__file__, flush=True)
    for path in sys.stdin:
        document = yaml.safe_load(Path(path.strip()).read_text(encoding="utf-8"))
        variants = [variant(document, next(numbers)) for _ in range(_LINES_A_ROUND)]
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


def seconds(process, path):
    print(path, file=process.stdin, flush=True)
    return float(process.stdout.readline())


def main():
    with tempfile.TemporaryDirectory() as folder:
        archive = subprocess.run(["git", "archive", RELEASE], cwd=EXAMPLES.parent, capture_output=True, check=True)
        subprocess.run(["tar", "-x", "-C", folder], input=archive.stdout, check=True)
        with worker(EXAMPLES.parent.resolve()) as today, worker(Path(folder)) as released:
            for name, path in LINES.items():
                rounds = [(seconds(today, path), seconds(released, path)) for _ in range(_ROUNDS)]
                new, old = map(min, zip(*rounds, strict=True))
                detail = f"{1e3 * new:.2f} against {1e3 * old:.2f} ms"
                report(f"from_dict and calculate against {RELEASE}: {name}", f"{new / old:.2f} × time", detail)


if __name__ == "__main__":
    serve()
