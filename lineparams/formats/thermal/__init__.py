"""Rating files, busbar files and weather tables."""
