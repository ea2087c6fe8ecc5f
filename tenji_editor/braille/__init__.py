"""Kana to cells and back. Needs no dictionary."""
