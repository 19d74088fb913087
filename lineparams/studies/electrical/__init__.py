"""A line's matrices, sequence values and unbalance."""
