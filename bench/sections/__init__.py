"""The sections that performance.py measures."""
