"""Gives the process its exit status, also after Ctrl-C, a closed pipe or a full disk."""
