"""Compares one connection under several codes, and verifies a stored result."""
