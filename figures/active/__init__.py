"""The active observer's figures."""
