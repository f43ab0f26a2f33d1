"""Draws the perimeters round a support: shadows, legs to the slab's edges, routes, and the one that governs."""
