# The spans come from a tower schedule, and the towers from the company's library.
name: 220 kV from a schedule
frequency: 50 Hz
voltage: 220 kV
libraries: [company.yaml]

defaults:
  conductor: 490/65
  earth_wire: 94-AL1/15-ST1A
  earth_wire_sag: 6 m

sections: spans.csv

unbalance:
  current: 600 A
  sending: {short_circuit_power: 10 GVA}
  receiving: {short_circuit_power: 5 GVA}
  states: standard
