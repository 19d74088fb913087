# A conductor for lineparams. Change the figures, then run: lineparams rate THIS-FILE
format: 1
conductor: Drake                 # a library name, or a mapping of conductor keys
frequency: 60 Hz
standard: ieee738                # or cigre601
max_temperature: 100 degC
emissivity: 0.8
absorptivity: 0.8
site: {altitude: 100 m}
weather:
  air_temperature: 40 degC
  wind_speed: 0.61 m/s
  wind_angle: 90 deg             # to the conductor
  irradiance: 900 W/m2
current: 800 A                   # optional: gives the temperature too
# transient: {duration: 15 min, initial_current: 800 A}
# fault: {current: 40 kA, duration: 0.5 s, initial_temperature: 80 degC}
