"""Shows how a value came about or what a rule says: as a trace, a typeset formula or a diagram."""
