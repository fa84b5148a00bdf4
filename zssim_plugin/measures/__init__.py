"""Measures of simulated and observed maps, on arrays."""
