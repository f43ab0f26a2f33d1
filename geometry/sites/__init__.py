"""What stands round one support, in its own axes, and the floor on which it is found."""
