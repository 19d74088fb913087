"""lineparams as a library: a line's values, its transposition plan, and many towers at once."""

from pathlib import Path

import numpy as np

import lineparams

line = lineparams.load(Path(__file__).with_name("failing.yaml"))
circuit = lineparams.calculate(line).line.circuits[0]
print(f"X1 = {circuit.x1_ohm_per_km:.4f} ohm/km, X0 = {circuit.x0_ohm_per_km:.4f} ohm/km")

options = lineparams.plan_transposition(line)
plan = options.plans[options.recommended]
verdict = lineparams.check_unbalance(lineparams.apply_plan(line, plan))
print(f"Towers at {plan.positions_km} km: {options.as_is.worst_percent:.2f} % becomes {verdict.worst_percent:.2f} %")

# Flat lines of five widths in one call, in SI.
spacings = np.linspace(6, 14, 5)
z, _ = lineparams.phase_matrices(
    x=spacings[:, None] * [-1, 0, 1], y=15.0, radius=0.015, gmr=0.012, resistance=6e-5, phase=[0, 1, 2], frequency=50.0
)
self_z, mutual_z = np.trace(z, axis1=1, axis2=2) / 3, (z[:, 0, 1] + z[:, 1, 2] + z[:, 0, 2]) / 3
for spacing, z1 in zip(spacings, self_z - mutual_z, strict=True):
    print(f"{spacing:4.0f} m apart: X1 = {z1.imag * 1e3:.4f} ohm/km")
