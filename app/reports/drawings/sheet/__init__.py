"""The drawing sheet: a plan to scale, with its rail schedule and title block."""
