"""Measure speed as ratios to peers, side by side in one run.

Usage: python benchmarks/run.py [kernel] [long_lines] [ratings] [search_quality]      default: all
"""

import importlib
import os
import platform
import sys

PARTS = ("kernel", "long_lines", "ratings", "search_quality")

if __name__ == "__main__":
    if not set(sys.argv[1:]) <= set(PARTS):
        sys.exit(__doc__)
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    for part in sys.argv[1:] or PARTS:
        importlib.import_module(part).main()
