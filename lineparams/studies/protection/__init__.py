"""What protection and maintenance ask of a line: relay data, induced values and earth faults."""
