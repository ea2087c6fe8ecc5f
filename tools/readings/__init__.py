"""Builds `resources/readings`: python -m tools.readings [kanji] [context] [supplement]

Then `python -m tools.readings.jmdict` adds what JMdict knows better.
"""
