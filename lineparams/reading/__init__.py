"""Text, YAML and tables in: numbers, units, keys, and errors with their place. Nothing here knows of lines."""
