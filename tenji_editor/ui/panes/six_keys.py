"""Cells from the six keys of a braille writer."""

from tenji_editor.braille.pages import BLANK


class SixKeys:
    """Dots gather while any key is down. One at a time, they gather until `take`."""

    def __init__(self, keys: str, one_at_a_time: bool = False) -> None:
        self._dots_of = {ord(key): 1 << dot for dot, key in enumerate(keys)}
        self._one_at_a_time = one_at_a_time
        self._down: set[int] = set()
        self._dots = 0

    @property
    def pending(self) -> str:
        return chr(ord(BLANK) + self._dots) if self._dots else ""

    def has(self, key: int) -> bool:
        return key in self._dots_of

    def press(self, key: int) -> None:
        self._down.add(key)
        if self._one_at_a_time:
            self._dots ^= self._dots_of[key]  # a second press takes a wrong dot back
        else:
            self._dots |= self._dots_of[key]

    def release(self, key: int) -> str:
        """The cell, once the last key of a chord is up."""
        self._down.discard(key)
        return "" if self._down or self._one_at_a_time else self.take()

    def take(self) -> str:
        cell, self._dots = self.pending, 0
        self._down.clear()
        return cell
