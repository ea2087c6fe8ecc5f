"""Mines the word statistics that the proofreader ships."""
