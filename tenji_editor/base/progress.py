"""How long work reports to its caller."""

from collections.abc import Callable

# Called with the steps done and their total. It may raise `Cancelled`.
Progress = Callable[[int, int], None]


def no_progress(done: int, total: int) -> None:
    """The callback for a caller that does not watch."""
