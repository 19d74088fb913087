"""Importing a line from an OpenDSS script, by following its wires."""
