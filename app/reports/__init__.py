"""Outputs, each drawn from the one result: drawings, then the calculation and the spreadsheets, then their files."""
