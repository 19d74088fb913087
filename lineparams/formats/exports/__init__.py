"""A line in the formats of planning tools. docs/exchange.md describes them."""
