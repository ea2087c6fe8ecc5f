"""Print text to morphemes with their readings."""
