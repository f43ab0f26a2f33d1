"""The headings, words and designations that a schedule may use."""
