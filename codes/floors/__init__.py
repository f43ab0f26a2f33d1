"""Places connections on their floors, so that each case holds the part of its floor that it sees."""
