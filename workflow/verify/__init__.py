"""Recomputes the results, and compares them with the expected ones in data/expected/."""
