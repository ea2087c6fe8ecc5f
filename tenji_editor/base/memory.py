"""Tuning of Python's memory management for a process that holds a whole book."""

import gc


def collect_garbage_rarely() -> None:
    """A draft is hundreds of thousands of small tuples with no cycles; scanning them is waste."""
    gc.set_threshold(200_000, 50, 100)
