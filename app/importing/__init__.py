"""Reads floors from a DXF plan or an IFC model, and writes them as files to fill in."""
