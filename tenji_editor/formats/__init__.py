"""Manuscript and braille file formats."""
