"""The keys of the files, and the frozen description of what they hold, in SI. This level has what all kinds share."""
