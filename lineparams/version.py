"""The program's version, and that of its file formats."""

VERSION = "1.1.0"
FORMAT = 1
