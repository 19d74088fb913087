"""The commands: each reads, calls a study, and prints. They import what they need when they run, to start quickly."""
