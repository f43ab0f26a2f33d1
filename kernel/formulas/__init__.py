"""Parses a formula, infers its type and dimension, and compiles it to a Python function."""
