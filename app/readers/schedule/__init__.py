"""Reads a schedule of connections. `all_sheets` is the way in."""
