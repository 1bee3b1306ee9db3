"""What a fit learns, and the Result that shows it."""
