"""The adaptive method: learn a rule on a sample, then apply it to all rows."""
