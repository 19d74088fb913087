# A list of structures, with states and the blocks of the protection studies and the fields.
frequency: 50 Hz
voltage: 400 kV
libraries: [company.yaml]
defaults: {tower: DS, conductor: by ratio, bundle: 3 x 400 mm, catenary: 1900 m, earth_wire: OPGW,
           earth_wire_catenary: 2400 m, extension: 1 m}
structures:
  - {name: G1, chainage: 0+000 m, tower: DT}
  - {name: T1, chainage: 0+090 m, span_back: 90 m, span_ahead: 350 m, extension: 9 m, footing_resistance: 25 ohm}
  - {name: T2, chainage: 0+440 m, tower: DT, transposition_site: yes, earth_resistivity: 300 ohm m, sag: 7 m}
  - {name: T3, chainage: 0+810 m, phasing: [BCA, BCA], conductor: [[by foot, by ratio, by foot], by ratio]}
  - {name: G2, chainage: 1+077.5 m, tower: DT}
unbalance:
  current: 1200 A
  sending: {short_circuit_power: 25 GVA, zero_sequence_voltage: 0.01 %, negative_sequence_voltage: 0.2 %}
  receiving: {short_circuit_power: 12 GVA}
  states:
    - standard
    - {name: repair, circuits: [earthed, live], current: -900 A}
relay: {ct: 2000/1, vt: 400 kV/100 V}
induced:
  current: 2400 A
  earthing_switch: {electromagnetic_current: 200 A, electromagnetic_voltage: 12 kV, electrostatic_current: 20 A,
                    electrostatic_voltage: 40 kV}
earth_fault: {duration: 0.2 s, footing_resistance: 10 ohm, station_resistance: [0.1 ohm, 0.3 ohm], span: 300 m,
              initial_temperature: 40 degC, voltage_factor: 1.05}
fields: {current: [2400 A, -1000 A], voltage: 420 kV, height: 1.5 m, at: [-25 m, 0 m], right_of_way: [20 m, 25 m],
         limits: {electric: 5 kV/m, magnetic: 1000 mG}, altitude: 400 m, surface_factor: 0.8}
