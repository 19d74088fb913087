"""A route from a CSV file or a workbook: a span schedule, or a list of structures."""
