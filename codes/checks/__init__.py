"""Binds a case to its rules, and runs the checks under each load for one given reinforcement."""
