"""The statistics. Each method takes a source and options, and gives a model without labels."""
