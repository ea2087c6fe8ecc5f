"""Builds `resources/readings`: python -m tools.readings [kanji] [context] [supplement]"""
