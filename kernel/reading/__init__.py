"""Reads a pack's YAML files into plain entries, each with the line on which it was written."""
