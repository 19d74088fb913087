# An untransposed double circuit between two networks. It fails the criterion, and `lineparams transpose` mends it.
name: Untransposed 2 x 400 kV
frequency: 50 Hz
voltage: 400 kV

defaults:
  tower: SK 2x400 kV Donau N+0
  conductor: 476-AL1/62-ST1A
  bundle: {count: 3, spacing: 400 mm}
  sag: 7 m
  earth_wire: 184-AL1/30-ST1A
  earth_wire_sag: 5 m

sections:
  - {length: 70 km, earth_resistivity: 100 ohm m}
  - {length: 80 km, earth_resistivity: 400 ohm m}

unbalance:
  current: 1200 A
  negative_sequence_limit: 2 %
  sending: {short_circuit_power: 25 GVA}
  receiving: {short_circuit_power: 15 GVA}
  states: standard

transposition:
  sites: [18 km, 37 km, 52 km, 70 km, 83 km, 101 km, 118 km, 134 km]   # the tension towers
  moves: rotate
