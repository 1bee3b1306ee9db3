"""What the scripts share: generated data, other estimators, timing and tables."""
