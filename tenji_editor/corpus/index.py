"""Searching a text whose word starts are in sorted order.

The space bit is sorted with its letter, so the hits of one spacing lie side by side. They are
counted by subtraction, and a phrase with a million hits takes no longer than one with ten.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tenji_editor.base import versioned
from tenji_editor.corpus.letters import NUMBER, Codes
from tenji_editor.corpus.variants import other_letter

_BYTES = [bytes([byte]) for byte in range(256)]
_FILTER_STEP = 2**22


class Hits(NamedTuple):
    """One spacing, and the rows of the sorted word starts that have it."""

    spelled: bytes
    low: int
    high: int

    @property
    def size(self) -> int:
        return self.high - self.low


class Index:
    def __init__(self, text: Codes, starts: NDArray[np.uint32], name: object) -> None:
        self.text = memoryview(text.data)
        self.starts = memoryview(starts.data).cast("B").cast("I")
        self._name = name

    def find(self, phrase: bytes) -> list[Hits]:
        """Every spacing of the phrase that starts and ends where a word does."""
        walk = self.walk(phrase)
        return [hits for hits in walk if len(hits.spelled) == len(phrase) and hits.spelled[-1] & 1]

    def walk(self, phrase: bytes, *, variants: bool = True) -> Iterator[Hits]:
        """Every spacing of every beginning of the phrase, shortest first.

        Those whose last byte is even go on inside a word.
        """
        alive = [Hits(b"", 0, len(self.starts))]
        for depth, byte in enumerate(phrase):
            parents, alive = alive, []
            for parent in parents:
                alive += self._extend(parent, byte >> 1)
                if variants and depth:
                    other = other_letter(phrase, depth, bool(parent.spelled[-1] & 1))
                    if other is not None:
                        alive += self._extend(parent, other)
            if not alive:
                return
            yield from alive

    def exactly(self, ending: bytes, after: Hits | None = None) -> Hits:
        """The hits of one spacing, among those that begin as `after` does."""
        beginning, low, high = after or Hits(b"", 0, len(self.starts))
        text, start, end = self.text, len(beginning), len(beginning) + len(ending)

        def key(position: int) -> bytes:
            return bytes(text[position + start : position + end])

        low = bisect_left(self.starts, ending, low, high, key=key)
        if low == high or key(self.starts[low]) != ending:
            return Hits(beginning + ending, low, low)
        return Hits(beginning + ending, low, bisect_right(self.starts, ending, low, high, key=key))

    def _extend(self, parent: Hits, letter: int) -> list[Hits]:
        spelled, low, high = parent
        starts, joined = self.starts, letter * 2
        key = self.text[len(spelled) :].__getitem__
        try:
            low = bisect_left(starts, joined, low, high, key=key)
            if low == high or key(starts[low]) > joined + 1:
                return []
            high = bisect_left(starts, joined + 2, low, high, key=key)
            middle = bisect_left(starts, joined + 1, low, high, key=key)
        except IndexError as error:
            raise versioned.damaged(self._name) from error
        found = [Hits(spelled + _BYTES[joined], low, middle)] if low < middle else []
        if middle < high:
            found.append(Hits(spelled + _BYTES[joined + 1], middle, high))
        return found


def sort_word_starts(text: Codes) -> NDArray[np.uint32]:
    """Takes five bytes of memory a letter, the text included. The text starts with a stop."""
    from pydivsufsort import divsufsort

    suffixes = divsufsort(text)
    kept = 0
    for start in range(0, len(suffixes), _FILTER_STEP):
        step = suffixes[start : start + _FILTER_STEP]
        step = step[(text[step - 1] & 1 == 1) & (text[step] >= NUMBER * 2)]
        suffixes[kept : kept + len(step)] = step
        kept += len(step)
    starts: NDArray[np.uint32] = suffixes[:kept].view(np.uint32)
    return starts
