"""Embossers and pin displays, with no Qt."""
