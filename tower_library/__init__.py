"""Towers and conductors as data, in the format of a lineparams library file."""
