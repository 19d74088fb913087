"""What the imports share: from wires at their places to the keys of a line file."""
