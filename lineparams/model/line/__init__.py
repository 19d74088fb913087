"""The keys of a line file, and the line as the studies see it."""
