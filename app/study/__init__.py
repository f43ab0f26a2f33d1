"""Parameter studies: one case swept over ranges of its inputs, as CSV and charts."""
