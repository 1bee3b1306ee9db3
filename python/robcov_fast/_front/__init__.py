"""What users call: `fit`, the scikit-learn classes and the command line."""
