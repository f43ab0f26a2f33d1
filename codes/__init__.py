"""Joins the kernel and the geometry into punching-shear design.

A connection passes through the stages in this order: case, packs, checks, search, verdict, result. `design` runs them,
and `auditing` and `pack_tools` build on that.
"""
