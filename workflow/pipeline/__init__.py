"""What the workflow runs besides the engine and the figures."""
