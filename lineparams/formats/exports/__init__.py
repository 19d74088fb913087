"""A line in the formats of planning tools. docs/exchange.md names the source of each format."""
