"""The result from which every output is drawn, and its JSON."""
