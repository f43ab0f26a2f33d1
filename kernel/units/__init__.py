"""Converts units: the units that are known, lengths in feet and inches, and the SI and US systems."""
