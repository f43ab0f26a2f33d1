"""Takes a case through every stage to its result, and a building to fewer types of rail."""
