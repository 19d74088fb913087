# A single 110 kV circuit, from library names alone.
name: 110 kV single circuit
frequency: 50 Hz
voltage: 110 kV

sections:
  - length: 32 km
    tower: SK 1x110 kV type F N+0
    conductor: 243-AL1/39-ST1A
    sag: 6 m
    earth_wire: 94-AL1/15-ST1A
    earth_wire_sag: 5 m
    earth_resistivity: 150 ohm m

unbalance:
  power: 90 MVA
  power_factor: 0.95
  sending: {short_circuit_power: 3 GVA}
  receiving: {short_circuit_power: 1.5 GVA}
  states: standard
