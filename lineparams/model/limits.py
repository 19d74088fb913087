"""Stated limits, well above real use. Input beyond one is refused, never cut."""

MAX_SECTIONS = 100_000
MAX_WIRES = 200
MAX_FILE_BYTES = 20_000_000
MAX_UNPACKED_BYTES = 200_000_000
MAX_NESTING = 20
MAX_VALUES = 5_000_000  # in a YAML file once its aliases are expanded, or in a table
MAX_COLUMNS = 1_000
MAX_TRANSPOSITION_TOWERS = 8
MAX_TRANSPOSED_CIRCUITS = 4
MAX_SAMPLES = 1_000_000
MAX_SWEEP_POINTS = 10_000
