"""Hashes of all the short substrings of a text at once."""

import numpy as np
from numpy.typing import NDArray

from tenji_editor.corpus.letters import Codes

Hashes = NDArray[np.uint64]

_STEP = 0x9E3779B97F4A7C15
_MASK = 2**64 - 1


def substring_hashes(letters: Codes, longest: int) -> Hashes:
    """Row `n`, column `j` is for the `n + 1` letters that end at `j`. Use the high bits."""
    values = letters.astype(np.uint64) + np.uint64(1)
    hashes = np.zeros((longest, len(letters)), np.uint64)
    hashes[0] = values * np.uint64(_STEP)
    for row in range(1, longest):
        np.add(hashes[row - 1, :-1], values[1:], out=hashes[row, 1:])
        hashes[row] *= np.uint64(_STEP)
    return hashes


def hash_of(letters: bytes) -> int:
    """What `substring_hashes` gives for these letters."""
    value = 0
    for letter in letters:
        value = (value + letter + 1) * _STEP & _MASK
    return value
