"""Lays packs one over another, as an annex over a code, and resolves them into one checked stack of rules."""
