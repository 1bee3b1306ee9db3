"""Types, warnings, optional imports and the machine's limits."""
