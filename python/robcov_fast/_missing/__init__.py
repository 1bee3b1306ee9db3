"""Missing cells: counting them, estimating without them, and filling them in."""
