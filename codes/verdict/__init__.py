"""Decides whether a connection passes, with which layout, and what would make a failing one pass."""
