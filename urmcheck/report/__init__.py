"""Results for people: the terminal, documents and drawings."""
