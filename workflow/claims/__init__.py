"""Measures each printed claim on the engine's tables, and judges it by its criterion."""
