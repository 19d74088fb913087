"""A line over ranges of its inputs."""
