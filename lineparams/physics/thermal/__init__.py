"""The heat balance as pure functions of arrays: SI, with temperatures in °C and angles in degrees."""
