"""Looks for the cheapest passing layout that a detailer would issue. Patterns propose; only the checks accept."""

from .cheapest import find_layout
from .proposals import Found, Proposal
from .series import cost_of
from .whole_layout import whole_layout

__all__ = ["Found", "Proposal", "cost_of", "find_layout", "whole_layout"]
