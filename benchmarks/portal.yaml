# The smallest line with a verdict. It takes nothing from a library, so it has the least to gain.
frequency: 50 Hz
voltage: 220 kV
conductors:
  phase: {diameter: 30 mm, ac_resistance: 0.06 ohm/km, gmr: 12 mm}
  shield: {diameter: 14 mm, ac_resistance: 0.5 ohm/km, gmr: 5 mm}
towers:
  portal:
    circuits:
      - [{x: -10 m, y: 20 m}, {x: 0 m, y: 20 m}, {x: 10 m, y: 20 m}]
    earth_wires: [{x: -6 m, y: 28 m}, {x: 6 m, y: 28 m}]
defaults:
  tower: portal
  conductor: phase
  earth_wire: shield
sections:
  - length: 90 km
unbalance: {current: 600 A}
