"""The table of studies, and the one verdict that is made of their checks."""
