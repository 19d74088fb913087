frequency: 50 Hz
voltage: 400 kV
libraries: [company.yaml]
defaults: {conductor: by ratio, bundle: 3 x 400 mm, catenary: 1900 m, earth_wire: OPGW, earth_wire_catenary: 2400 m}
structures: staking.xlsx
columns: {earth_resistivity: Soil}
unbalance: {current: 1200 A, states: standard}
sheet: Staking
