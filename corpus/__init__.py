"""Builds the starter corpus in `starter/`: python -m corpus.build"""
