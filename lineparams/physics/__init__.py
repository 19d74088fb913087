"""Pure functions of arrays, in SI. Nothing here knows of files, units or models."""
