"""Looks for the passing layout of least steel. Patterns propose; only the pack's checks accept."""

from .proposals import Found, Proposal
from .stages import find_layout
from .whole_layout import whole_layout

__all__ = ["Found", "Proposal", "find_layout", "whole_layout"]
