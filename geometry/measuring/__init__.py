"""Measures a layout from the coordinates of its studs."""
