"""The fewest transposition towers that meet the criterion, and where they stand."""
