"""Fitting models to the past, testing them, and storing them. On arrays, like the engine."""
