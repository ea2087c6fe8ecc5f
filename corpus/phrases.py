"""Counts of the phrases of one to three words. No sentence can be rebuilt from them."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from tenji_editor.corpus.arrays import Arrays
from tenji_editor.corpus.letters import LATIN, NUMBER, STOP_BYTE, Codes
from tenji_editor.corpus.starter import LARGE_COUNT

_MOST_WORDS = 3
_LONGEST_PHRASE = 24
_BYTES_A_PHRASE = 7  # beyond its letters: a stop, its place and its count
_STEP = np.uint64(0x9E3779B97F4A7C15)
# A word seen twice is worth as much room as two words seen three times, or three seen eight.
_WORTH = (6, 4, 1.5)


def phrase_tables(codes: Codes, budget: int) -> Arrays:
    """The phrases that were seen more than once, the most frequent first, up to `budget` bytes."""
    starts, lengths, counts, worth = map(np.concatenate, zip(*_repeated(codes), strict=True))
    order = np.lexsort((lengths, -worth))
    order = order[np.cumsum(lengths[order] + _BYTES_A_PHRASE) <= budget]
    spelled, stop = codes.tobytes(), bytes([STOP_BYTE])
    rows = sorted(
        (spelled[start : start + length] + stop, count)
        for start, length, count in np.stack([starts, lengths, counts], 1)[order].tolist()
    )
    kept = np.array([count for _, count in rows], np.uint32)
    large = np.flatnonzero(kept >= LARGE_COUNT)
    return {
        "phrases": np.frombuffer(b"".join(phrase for phrase, _ in rows), np.uint8),
        "starts": np.cumsum([0, *(len(phrase) for phrase, _ in rows)])[:-1].astype(np.uint32),
        "counts": np.minimum(kept, LARGE_COUNT).astype(np.uint16),
        "large_rows": large.astype(np.int64),
        "large_counts": kept[large],
    }


def _repeated(codes: Codes) -> list[tuple[NDArray[Any], ...]]:
    """For each number of words: where each phrase first is, its length, count and worth."""
    ends = np.flatnonzero(codes & 1) + 1
    starts, ends = ends[:-1], ends[1:]
    foreign = np.cumsum((codes < NUMBER * 2) | (codes >= LATIN * 2), dtype=np.int32)
    hashes = np.zeros(len(starts), np.uint64)
    for offset in range(_LONGEST_PHRASE):
        longer = np.flatnonzero(ends - starts > offset)
        hashes[longer] = (hashes[longer] + codes[starts[longer] + offset]) * _STEP
    words = hashes = hashes ^ hashes >> np.uint64(29)
    found: list[tuple[NDArray[Any], ...]] = []
    for more in range(_MOST_WORDS):
        if more:
            hashes = hashes[:-1] * _STEP + words[more:]
        first, last = starts[: len(hashes)], ends[more:]
        fits = np.flatnonzero(
            (foreign[last - 1] == foreign[first - 1]) & (last - first <= _LONGEST_PHRASE)
        )
        _, where, counts = np.unique(hashes[fits], return_index=True, return_counts=True)
        rows, counts = fits[where[counts > 1]], counts[counts > 1]
        found.append((first[rows], (last - first)[rows], counts, counts * _WORTH[more]))
    return found
