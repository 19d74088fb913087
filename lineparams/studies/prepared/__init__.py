"""The line as every study solves it: its rating, currents and temperatures resolved, and its matrices."""
