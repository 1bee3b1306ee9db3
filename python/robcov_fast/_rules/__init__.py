"""What a fit learns: a rule that gives any row a verdict, a score and a p-value."""
