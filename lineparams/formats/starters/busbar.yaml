# A busbar for lineparams. Change the figures, then run: lineparams busbar THIS-FILE
format: 1
width: 10 mm                     # horizontal, so this bar stands on edge
height: 100 mm
material: copper                 # or aluminium; or resistivity with temperature_coefficient
frequency: 50 Hz
max_temperature: 65 degC
emissivity: 0.4
weather: {air_temperature: 35 degC, wind_speed: 0 m/s, irradiance: 0 W/m2}
# current: 1200 A                # optional: gives the temperature too
