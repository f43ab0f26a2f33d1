"""Reads a schedule of connections. `read_schedule` is the way in."""
