"""For those who write packs: describes, checks, starts and records them."""
