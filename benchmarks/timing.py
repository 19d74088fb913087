"""Timing two things in turns, so that a busy moment slows both alike."""

import os
import subprocess
import sys
import time
from pathlib import Path

EXAMPLES = Path(__file__).parent.parent / "examples"
LINEPARAMS = str(Path(sys.executable).with_name("lineparams"))


def best_times(*functions, repeats=5):
    """The least time of each function, in seconds."""
    times = [[] for _ in functions]
    for _ in range(repeats):
        for function, own in zip(functions, times, strict=True):
            start = time.perf_counter()
            function()
            own.append(time.perf_counter() - start)
    return [min(own) for own in times]


def process(*command):
    """Runs a whole process, and returns its peak memory in MB."""
    # Linux counts the memory of the process that starts another, so a small one does the starting.
    launcher = (
        "import os, subprocess, sys; child = subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL); "
        "_, status, usage = os.wait4(child.pid, 0); print(usage.ru_maxrss); sys.exit(status > 256)"
    )
    done = subprocess.run(
        [sys.executable, "-S", "-c", launcher, *map(os.fspath, command)], capture_output=True, check=True
    )
    return int(done.stdout) / (1e6 if sys.platform == "darwin" else 1e3)


def quietly(*command):
    done = subprocess.run(list(map(os.fspath, command)), capture_output=True)
    if done.returncode > 1 or b"Traceback" in done.stderr:
        raise RuntimeError(done.stderr.decode())


def report(what, figure, detail):
    print(f"{what:<62}{figure:>12}   {detail}", flush=True)
