"""Following a place in a text through a change."""

from collections.abc import Sequence
from difflib import SequenceMatcher
from functools import lru_cache


def common_ends(old: Sequence[object], new: Sequence[object]) -> tuple[int, int]:
    """How many items the two share at their start, and then at their end."""
    most = min(len(old), len(new))
    head = next((i for i in range(most) if old[i] != new[i]), most)
    tail = next((i for i in range(most - head) if old[-1 - i] != new[-1 - i]), most - head)
    return head, tail


def moved_span(old: str, new: str, start: int, end: int) -> tuple[int, int]:
    """A span whose text was replaced covers the replacement."""
    first = moved_offset(old, new, start)
    for old_start, old_end, _, new_end in _changes(old, new):
        if old_start < end <= old_end:
            return first, max(first, new_end)
    return first, max(first, moved_offset(old, new, end - 1) + 1 if end > start else first)


def moved_offset(old: str, new: str, offset: int) -> int:
    """Where the character at `offset` went, or the start of what replaced it."""
    distance = 0
    for old_start, old_end, new_start, new_end in _changes(old, new):
        if offset < old_start:
            break
        if offset < old_end:
            return new_start
        distance = new_end - old_end
    return max(0, min(offset + distance, len(new)))


def respaced_offset(old: str, new: str, offset: int) -> int:
    """For texts with the same letters: the place that touches the same letter."""
    letters = offset - old.count(" ", 0, offset)
    ends = [0, *(index + 1 for index, char in enumerate(new) if char != " "), len(new) + 1]
    after_letter, before_next = ends[letters], ends[letters + 1] - 1
    blanks = offset - len(old[:offset].rstrip(" "))
    if blanks and old[offset : offset + 1] != " ":
        return before_next
    return min(after_letter + blanks, before_next)


@lru_cache(maxsize=4)
def _changes(old: str, new: str) -> list[tuple[int, int, int, int]]:
    head, tail = common_ends(old, new)
    matcher = SequenceMatcher(None, old[head : len(old) - tail], new[head : len(new) - tail])
    return [
        (head + a, head + b, head + c, head + d)
        for tag, a, b, c, d in matcher.get_opcodes()
        if tag != "equal"
    ]
