"""Gibaldi, Chessa, Canessa, Sabatini and Solari (2010), and the robust model."""
