"""Draws the engine's tables. No science is done here."""
