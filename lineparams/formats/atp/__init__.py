"""The cards of ATP's LINE CONSTANTS, and importing a line from them."""
