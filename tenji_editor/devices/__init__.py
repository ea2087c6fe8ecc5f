"""Embossers and pin displays."""
