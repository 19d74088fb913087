"""The validated, frozen description of what is rated."""
