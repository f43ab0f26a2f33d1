"""Reads loads from an analysis program's export. `slab_loads` is the way in."""
