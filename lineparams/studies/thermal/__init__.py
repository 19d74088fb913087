"""The ratings of a conductor, a busbar or a whole line."""
