# What protection and maintenance ask of a double circuit: try `lineparams relay`, `induced` and `earth-fault` on it.
# The route, the earth wires' figures and the switch's ratings are made up.
name: Line 472
frequency: 50 Hz
voltage: 400 kV

conductors:
  OPGW 150: {diameter: 16.8 mm, dc_resistance: 0.26 ohm/km, core_diameter: 9 mm, aluminium_mass: 300 kg/km,
             steel_mass: 330 kg/km, i2t_rating: 150 kA2 s}
  OPGW 200: {diameter: 19.4 mm, dc_resistance: 0.19 ohm/km, core_diameter: 10 mm, aluminium_mass: 410 kg/km,
             steel_mass: 400 kg/km, i2t_rating: 270 kA2 s}
  ACSR 185/30: {diameter: 19 mm, dc_resistance: 0.157 ohm/km, core_diameter: 7 mm, aluminium_mass: 507 kg/km,
                steel_mass: 234 kg/km, i2t_rating: 280 kA2 s}

defaults:
  tower: SK 2x400 kV Donau N+0
  conductor: 476-AL1/62-ST1A
  bundle: 3 x 400 mm
  sag: 7 m
  earth_wire: [OPGW 150, ACSR 185/30]
  earth_wire_sag: 5 m

sections:
  - {name: exit, length: 2.1 km, earth_resistivity: 60 ohm m, earth_wire: [OPGW 200, ACSR 185/30]}
  - {name: valley, length: 18.9 km, earth_resistivity: 60 ohm m}
  - {name: ridge, length: 7 km, earth_resistivity: 900 ohm m, footing_resistance: 40 ohm}
  - {name: plain, length: 28 km, earth_resistivity: 100 ohm m, phasing: [BCA, BCA]}

unbalance:                       # the networks feed the earth faults too
  current: 1200 A
  sending: {short_circuit_power: 25 GVA}
  receiving: {short_circuit_power: 12 GVA, z0_over_z1: 1.5}
  states: standard

relay: {ct: 2000/1, vt: 400 kV/100 V}

induced:
  current: 2400 A                # the most that one circuit carries while the other is out
  earthing_switch:               # from its rating plate
    electromagnetic_current: 200 A
    electromagnetic_voltage: 12 kV
    electrostatic_current: 20 A
    electrostatic_voltage: 40 kV

earth_fault:
  duration: 0.3 s
  footing_resistance: 10 ohm
  station_resistance: [0.1 ohm, 0.3 ohm]
  initial_temperature: 40 degC
