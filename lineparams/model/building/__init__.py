"""From a line file's keys to the line: defaults applied, names looked up, and the checks between keys."""
