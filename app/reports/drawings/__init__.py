"""Draws plans, sections and diagrams, and writes them as SVG and DXF."""
