"""Paragraphs, their edits and the saved project file."""
