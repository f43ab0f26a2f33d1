"""Supports, slab edges, openings, perimeters and rails, in mm and radians. It knows no design code.

In the order of the work: `shapes`, the `sites` that are made of them, the `perimeters` on a site, the `measuring` of a
layout, and the `patterns` that propose one.
"""
