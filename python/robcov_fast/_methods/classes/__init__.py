"""Labelled rows: a location for each class, and one covariance for all."""
