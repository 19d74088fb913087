"""Ratings as tables and plots."""
