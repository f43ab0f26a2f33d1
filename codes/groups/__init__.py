"""Finds the supports that stand so close that they punch together, and makes each group a connection of its own."""
