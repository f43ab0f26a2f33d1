"""A connection as the user describes it: its model, its validation, and its geometry and inputs for the rules."""
