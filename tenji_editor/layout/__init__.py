"""Paragraphs to lines, pages and volumes."""
