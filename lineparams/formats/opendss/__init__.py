"""Importing wire and geometry definitions from OpenDSS scripts."""
