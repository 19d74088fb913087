"""Text, YAML and tables in: numbers, units, keys, and faults with their place. Nothing here knows of lines."""
