"""The validated, frozen description of a line, in SI."""
