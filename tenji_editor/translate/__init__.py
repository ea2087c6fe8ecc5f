"""Print text to spaced braille kana."""
