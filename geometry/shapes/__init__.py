"""Points, lines, arcs, outlines and regions of the plane."""
