"""Turns the analyser's tokens into the morphemes that the spacing rules work on.

Most tokens pass straight through. Numbers, Latin letters and symbols are read again from the
text, because a dictionary cuts them by accident and not by what they mean.
"""
