# Known answers: for each case its source, its input file, and figures by their path in the JSON result.
ieee13 601:
  source: IEEE PES distribution test feeders; four decimals published, B with a rounded constant
  command: calc
  rtol: 0.001
  file:
    frequency: 60 Hz
    voltage: 12 kV
    earth_model: modified-carson
    conductors:
      4/0_6/1: {diameter: 0.563 in, ac_resistance: 0.592 ohm/mi, gmr: 0.00814 ft}
      556.5_26/7: {diameter: 0.927 in, ac_resistance: 0.1859 ohm/mi, gmr: 0.0313 ft}
    towers:
      tower:
        circuits:
        - - {x: -4 ft, y: 28 ft}
          - {x: -1.5 ft, y: 28 ft}
          - {x: 3 ft, y: 28 ft}
        earth_wires:
        - {x: 0 ft, y: 24 ft}
    sections:
    - {length: 1 km, tower: tower, conductor: 556.5_26/7, phasing: BAC, earth_resistivity: 100 ohm m, earth_wire: 4/0_6/1}
  figures:
    line.r_ohm_per_km:
    - [0.2153051, 0.09693391, 0.09817665]
    - [0.09693391, 0.2097128, 0.09538048]
    - [0.09817665, 0.09538048, 0.2121361]
    line.x_ohm_per_km:
    - [0.6324937, 0.3117419, 0.2632128]
    - [0.3117419, 0.6510727, 0.2391658]
    - [0.2632128, 0.2391658, 0.6429949]
    line.b_us_per_km:
    - [3.914514, -1.240133, -0.782617]
    - [-1.240133, 3.703186, -0.460871]
    - [-0.782617, -0.460871, 3.503664]
ieee13 603:
  source: IEEE PES distribution test feeders; four decimals published, B with a rounded constant
  command: calc
  rtol: 0.001
  file:
    frequency: 60 Hz
    voltage: 12 kV
    earth_model: modified-carson
    conductors:
      1/0: {diameter: 0.398 in, ac_resistance: 1.12 ohm/mi, gmr: 0.00446 ft}
    towers:
      tower:
        circuits:
        - - {x: -4 ft, y: 28 ft}
          - {x: 3 ft, y: 28 ft}
        earth_wires:
        - {x: 0 ft, y: 24 ft}
    sections:
    - {length: 1 km, tower: tower, conductor: 1/0, phasing: CB, earth_resistivity: 100 ohm m, earth_wire: 1/0}
  figures:
    line.r_ohm_per_km:
    - [0.8260509, 0.1283753]
    - [0.1283753, 0.8225712]
    line.x_ohm_per_km:
    - [0.8370491, 0.2852715]
    - [0.2852715, 0.8431386]
    line.b_us_per_km:
    - [2.926472, -0.5591719]
    - [-0.5591719, 2.899194]
ieee13 605:
  source: IEEE PES distribution test feeders; four decimals published, B with a rounded constant
  command: calc
  rtol: 0.001
  file:
    frequency: 60 Hz
    voltage: 12 kV
    earth_model: modified-carson
    conductors:
      1/0: {diameter: 0.398 in, ac_resistance: 1.12 ohm/mi, gmr: 0.00446 ft}
    towers:
      tower:
        circuits:
        - - {x: -0.5 ft, y: 29 ft}
        earth_wires:
        - {x: 0 ft, y: 24 ft}
    sections:
    - {length: 1 km, tower: tower, conductor: 1/0, phasing: C, earth_resistivity: 100 ohm m, earth_wire: 1/0}
  figures:
    line.r_ohm_per_km:
    - [0.8259266]
    line.x_ohm_per_km:
    - [0.8372977]
    line.b_us_per_km:
    - [2.808163]
matlab donau 400kv:
  source: MATLAB power_lineparam, printed in Cenký (STU Bratislava, 2015); the earth-wire position is not printed and was
    fitted (two numbers)
  command: calc
  rtol: 0.001
  file:
    frequency: 50 Hz
    voltage: 400 kV
    earth_model: carson
    conductors:
      ph: {diameter: 29.63 mm, dc_resistance: 0.065 ohm/km, thickness_ratio: 0.3, gmr: 11.5379 mm}
      ew: {diameter: 21.2 mm, dc_resistance: 0.157 ohm/km, thickness_ratio: 0.3, gmr: 8.2553 mm}
    towers:
      tower:
        circuits:
        - - {x: -9.6 m, y: 24.76 m}
          - {x: -13.6 m, y: 13.55 m}
          - {x: -7.3 m, y: 13.55 m}
        - - {x: 7.3 m, y: 13.55 m}
          - {x: 13.6 m, y: 13.55 m}
          - {x: 9.6 m, y: 24.76 m}
        earth_wires:
        - {x: -12.1 m, y: 34.23 m}
        - {x: 12.1 m, y: 34.23 m}
    sections:
    - length: 1 km
      tower: tower
      conductor: ph
      phasing: ABC
      earth_resistivity: 100 ohm m
      bundle: {count: 3, diameter: 646.582 mm, angle: 30 deg}
      earth_wire: ew
  figures:
    line.r_ohm_per_km:
    - [0.055623, 0.032198, 0.032188, 0.031593, 0.031236, 0.03198]
    - [0.032197, 0.053419, 0.03153, 0.031186, 0.030979, 0.031236]
    - [0.032188, 0.03153, 0.053455, 0.03137, 0.031186, 0.031593]
    - [0.031593, 0.031186, 0.03137, 0.053455, 0.03153, 0.032188]
    - [0.031236, 0.030979, 0.031186, 0.03153, 0.053419, 0.032197]
    - [0.03198, 0.031236, 0.031593, 0.032188, 0.032197, 0.055623]
    line.l_mh_per_km:
    - [1.2941, 0.4845, 0.4873, 0.3787, 0.3395, 0.3461]
    - [0.4845, 1.4056, 0.6579, 0.4212, 0.3754, 0.3395]
    - [0.4873, 0.6579, 1.3952, 0.4862, 0.4212, 0.3787]
    - [0.3787, 0.4212, 0.4862, 1.3952, 0.6579, 0.4873]
    - [0.3395, 0.3754, 0.4212, 0.6579, 1.4056, 0.4845]
    - [0.3461, 0.3395, 0.3787, 0.4873, 0.4845, 1.2941]
    line.c_nf_per_km:
    - [11.397, -1.6198, -1.6243, -0.6041, -0.2981, -1.0011]
    - [-1.6198, 12.355, -3.0211, -0.3348, -0.1308, -0.2981]
    - [-1.6243, -3.0211, 12.548, -0.9958, -0.3348, -0.6041]
    - [-0.6041, -0.3348, -0.9958, 12.548, -3.0211, -1.6243]
    - [-0.2981, -0.1308, -0.3348, -3.0211, 12.355, -1.6198]
    - [-1.0011, -0.2981, -0.6041, -1.6243, -1.6198, 11.397]
atp dc59 john day 500kv:
  source: ATP benchmark DC-59
  command: calc
  rtol: 5.0e-05
  file:
    frequency: 60 Hz
    voltage: 500 kV
    earth_model: carson
    conductors:
      ph: {diameter: 40.6908 mm, dc_resistance: 0.032404508 ohm/km, thickness_ratio: 0.3636}
      ew: {diameter: 9.8044 mm, dc_resistance: 1.6217788 ohm/km, thickness_ratio: 0.5}
    towers:
      tower:
        circuits:
        - - {x: -6.096 m, y: 15.24 m}
          - {x: 0 m, y: 23.622 m}
          - {x: 6.096 m, y: 15.24 m}
        earth_wires:
        - {x: -3.93192 m, y: 30.0228 m}
        - {x: 3.93192 m, y: 30.0228 m}
    sections:
    - length: 1 km
      tower: tower
      conductor: ph
      phasing: ABC
      earth_resistivity: 100 ohm m
      bundle: {count: 2, diameter: 457.2 mm, angle: 0 deg}
      earth_wire: ew
      earth_wire_bonding: segmented
  figures:
    line.r_ohm_per_km:
    - [0.074432, 0.0564689, 0.05701124]
    - [0.0564689, 0.07332944, 0.0564689]
    - [0.05701124, 0.0564689, 0.074432]
    line.x_ohm_per_km:
    - [0.695233, 0.3352577, 0.3224432]
    - [0.3352577, 0.6964943, 0.3352577]
    - [0.3224432, 0.3352577, 0.695233]
    line.circuits.0.r0_ohm_per_km: 0.1873621
    line.circuits.0.r1_ohm_per_km: 0.01741455
emtp workbook 230kv:
  source: EMTP Workbook, figures 7.2 and 7.3
  command: calc
  rtol: 0.0001
  file:
    frequency: 60 Hz
    voltage: 230 kV
    earth_model: carson
    conductors:
      ph: {diameter: 30.58 mm, dc_resistance: 0.0701 ohm/km, thickness_ratio: 0.5}
      ew: {diameter: 9.5 mm, dc_resistance: 3.75 ohm/km, thickness_ratio: 0.5}
    towers:
      tower:
        circuits:
        - - {x: -10 m, y: 20 m}
          - {x: 0 m, y: 20 m}
          - {x: 10 m, y: 20 m}
        earth_wires:
        - {x: -7 m, y: 29 m}
        - {x: 7 m, y: 29 m}
    sections:
    - length: 1 km
      tower: tower
      conductor: ph
      phasing: ABC
      earth_resistivity: 100 ohm m
      bundle: {count: 3, diameter: 461.8802 mm, angle: 0 deg}
      earth_wire: ew
  figures: {line.circuits.0.r0_ohm_per_km: 0.31676, line.circuits.0.x0_ohm_per_km: 1.2147, line.circuits.0.b0_us_per_km: 2.966,
    line.circuits.0.r1_ohm_per_km: 0.02434, line.circuits.0.x1_ohm_per_km: 0.34826, line.circuits.0.b1_us_per_km: 4.7505}
theorybook t4 2 500kv bundle:
  source: Dommel, EMTP Theory Book, table 4.2
  command: calc
  rtol: 0.0001
  file:
    frequency: 60 Hz
    voltage: 500 kV
    earth_model: carson
    conductors:
      ph: {diameter: 22.86 mm, ac_resistance: 0.10476318 ohm/km, gmr: 9.32688 mm}
    towers:
      tower:
        circuits:
        - - {x: -12.192 m, y: 15.24 m}
          - {x: 0 m, y: 15.24 m}
          - {x: 12.192 m, y: 15.24 m}
    sections:
    - length: 1 km
      tower: tower
      conductor: ph
      phasing: ABC
      earth_resistivity: 100 ohm m
      bundle: {count: 4, diameter: 646.5784 mm, angle: 45 deg}
  figures: {line.circuits.0.r1_ohm_per_km: 0.02623616, line.circuits.0.x1_ohm_per_km: 0.3317749, line.circuits.0.c1_nf_per_km: 13.29672,
    line.circuits.0.r0_ohm_per_km: 0.1972232, line.circuits.0.x0_ohm_per_km: 1.246781, line.circuits.0.c0_nf_per_km: 8.361171}
theorybook t4 3 4 frequency scan 10 Hz:
  source: Dommel, EMTP Theory Book, tables 4.3 and 4.4
  command: calc
  rtol: 0.001
  file:
    frequency: 10 Hz
    voltage: 500 kV
    earth_model: carson
    conductors:
      eq: {diameter: 396.506192 mm, ac_resistance: 0.026190796 ohm/km, gmr: 188.42685 mm}
    towers:
      tower:
        circuits:
        - - {x: -12.192 m, y: 15.24 m}
          - {x: 0 m, y: 15.24 m}
          - {x: 12.192 m, y: 15.24 m}
    sections:
    - {length: 1 km, tower: tower, conductor: eq, phasing: ABC, earth_resistivity: 100 ohm m}
  figures: {line.circuits.0.r1_ohm_per_km: 0.0261908, line.circuits.0.l1_mh_per_km: 0.8798616, line.circuits.0.r0_ohm_per_km: 0.0553331,
    line.circuits.0.l0_mh_per_km: 3.83386}
theorybook t4 3 4 frequency scan 1000 Hz:
  source: Dommel, EMTP Theory Book, tables 4.3 and 4.4
  command: calc
  rtol: 0.001
  file:
    frequency: 1000 Hz
    voltage: 500 kV
    earth_model: carson
    conductors:
      eq: {diameter: 396.506192 mm, ac_resistance: 0.026190796 ohm/km, gmr: 188.42685 mm}
    towers:
      tower:
        circuits:
        - - {x: -12.192 m, y: 15.24 m}
          - {x: 0 m, y: 15.24 m}
          - {x: 12.192 m, y: 15.24 m}
    sections:
    - {length: 1 km, tower: tower, conductor: eq, phasing: ABC, earth_resistivity: 100 ohm m}
  figures: {line.circuits.0.r1_ohm_per_km: 0.0310872, line.circuits.0.l1_mh_per_km: 0.8798616, line.circuits.0.r0_ohm_per_km: 2.590497,
    line.circuits.0.l0_mh_per_km: 2.517796}
theorybook t4 3 4 frequency scan 100000 Hz:
  source: Dommel, EMTP Theory Book, tables 4.3 and 4.4
  command: calc
  rtol: 0.001
  file:
    frequency: 100000 Hz
    voltage: 500 kV
    earth_model: carson
    conductors:
      eq: {diameter: 396.506192 mm, ac_resistance: 0.026190796 ohm/km, gmr: 188.42685 mm}
    towers:
      tower:
        circuits:
        - - {x: -12.192 m, y: 15.24 m}
          - {x: 0 m, y: 15.24 m}
          - {x: 12.192 m, y: 15.24 m}
    sections:
    - {length: 1 km, tower: tower, conductor: eq, phasing: ABC, earth_resistivity: 100 ohm m}
  figures: {line.circuits.0.r1_ohm_per_km: 3.870521, line.circuits.0.l1_mh_per_km: 0.870541, line.circuits.0.r0_ohm_per_km: 114.3323,
    line.circuits.0.l0_mh_per_km: 1.595681}
ELPAM sample listing:
  source: Cenký (STU Bratislava, 2015), figure 4.4, with no sag and π times its stated resistivity
  command: calc
  rtol: 0.0012
  file:
    frequency: 50 Hz
    voltage: 110 kV
    earth_model: complex-depth
    conductors:
      w: {diameter: 28.8 mm, ac_resistance: 0.06935 ohm/km}
    towers:
      t:
        circuits:
        - - {x: -2.7 m, y: 21.49 m}
          - {x: -3.5 m, y: 17.69 m}
          - {x: -2.7 m, y: 13.89 m}
    sections:
    - {length: 1 km, tower: t, conductor: w, earth_resistivity: 314.16 ohm m}
  figures: {line.circuits.0.r0_ohm_per_km: 0.21479, line.circuits.0.x0_ohm_per_km: 1.49738, line.circuits.0.x1_ohm_per_km: 0.38145,
    line.circuits.0.c0_nf_per_km: 4.7504, line.circuits.0.c1_nf_per_km: 9.65472, line.circuits.0.surge_impedance_ohm: 357.526,
    line.circuits.0.surge_impedance_deg: -5.15218, line.circuits.0.attenuation_np_per_km: 9.738e-05, line.circuits.0.phase_constant_rad_per_km: 0.00108}
