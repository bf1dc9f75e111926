"""Figures of the natural study."""
