"""Likely errors in the print text."""
