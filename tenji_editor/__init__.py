"""Japanese print to braille."""
