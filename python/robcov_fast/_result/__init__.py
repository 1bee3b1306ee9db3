"""The result of a fit, and its stored forms."""
