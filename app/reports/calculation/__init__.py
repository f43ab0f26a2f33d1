"""Composes the calculation report, and writes it as HTML and PDF."""
