"""Linear regression that resists bad responses and bad predictors."""
