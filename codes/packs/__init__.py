"""Finds the packs of a code and a method, and gives them the geometry that they may call."""
