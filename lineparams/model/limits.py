"""Stated limits, well above real use. Input beyond one is refused, never cut."""

MAX_SECTIONS = 100_000
MAX_WIRES = 200
MAX_TRANSPOSITION_TOWERS = 8
MAX_TRANSPOSED_CIRCUITS = 4
MAX_SAMPLES = 1_000_000
MAX_SWEEP_POINTS = 10_000
