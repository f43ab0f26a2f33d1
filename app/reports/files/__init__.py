"""Names the output files, and writes them to a folder."""
