"""The design-review report: one HTML page that needs nothing else."""
