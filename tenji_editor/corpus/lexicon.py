"""How often a run of letters was a word, a stem, a morpheme or a tail of particles.

Only a 16-bit print of each run is kept, in one of two slots, with four 4-bit frequencies.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tenji_editor.corpus.hashing import Hashes, substring_hashes
from tenji_editor.corpus.letters import LONG, Codes
from tenji_editor.corpus.variants import U

Levels = NDArray[np.int8]

# ー is filed as う, so that a word is known in everyday spelling too.
FOLDED = bytes.maketrans(bytes([LONG]), bytes([U]))
TOP_LEVEL = 15
ABSENT = -40  # so low that a sum of three levels is negative if one of them is absent


class Frequencies(NamedTuple):
    """Each is 1 + log2 of a count, or `ABSENT`."""

    word: Levels
    stem: Levels  # としょかん in としょかんでわ
    morpheme: Levels  # としょ and かん
    tail: Levels  # でわ


_LEVELS = np.array([ABSENT, *range(1, TOP_LEVEL + 1)], np.int8)


def look_up(table: NDArray[np.uint32], letters: Codes, longest: int) -> Frequencies:
    """Of every substring, arranged as by `substring_hashes`."""
    hashes = substring_hashes(np.frombuffer(FOLDED, np.uint8)[letters], longest)
    first, second, prints = _places(hashes, len(table))
    one, other = table[first], table[second]
    entries = np.where(one >> 16 == prints, one, other * (other >> 16 == prints))
    return Frequencies(*(_LEVELS[(entries >> shift) & TOP_LEVEL] for shift in (0, 4, 8, 12)))


def make_table(hashes: Hashes, counts: NDArray[np.int64], size: int) -> NDArray[np.uint32]:
    """`counts` has a column for each of `Frequencies`. The rarest give way when slots are full."""
    levels = np.minimum(np.frexp(counts)[1], TOP_LEVEL).astype(np.uint32)
    first, second, prints = _places(hashes, size)
    entries = prints << 16 | (levels << np.array([0, 4, 8, 12], np.uint32)).sum(1, np.uint32)
    table = np.zeros(size, np.uint32)
    for waiting in np.array_split(np.argsort(-counts.sum(1), kind="stable"), 64):
        for slots in (first, second):
            free = waiting[table[slots[waiting]] == 0]
            placed = free[np.unique(slots[free], return_index=True)[1]]
            table[slots[placed]] = entries[placed]
            waiting = np.setdiff1d(waiting, placed)
    return table


def _places(
    hashes: Hashes, size: int
) -> tuple[NDArray[np.int64], NDArray[np.int64], NDArray[np.uint32]]:
    """`size` is a power of two, at most 2**22."""
    first = (hashes >> np.uint64(42)).view(np.int64) & (size - 1)
    prints = (hashes >> np.uint64(26)).astype(np.uint32) & np.uint32(0xFFFF)
    return first, first ^ (prints & min(15, size - 1)), prints
