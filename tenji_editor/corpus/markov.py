"""Provisional boundaries from a second-order kana Markov model, moved by one where words say so.

This is the method of Araki, Ikehara and Tsuchihashi. Braille has no parts of speech, so two words
connect as well as their facing letters have done.
"""

import math

import numpy as np
from numpy.typing import NDArray

from tenji_editor.corpus.letters import LATIN, Codes, split_words, unspaced
from tenji_editor.corpus.model import model_letters

_SIZE = LATIN + 1
_MOST_FOR_NEXT_LETTER = 0.02
_LEAST_FOR_BLANK = 0.3
_LONGEST_WORD = 6


class MarkovModel:
    def __init__(self, sample: Codes) -> None:
        letters = model_letters(sample).astype(np.intp)
        pairs = letters[:-1] * _SIZE + letters[1:]
        spaced = (sample & 1).astype(np.bool_)

        def count(keys: NDArray[np.intp], order: int = 2) -> NDArray[np.intp]:
            return np.bincount(keys, minlength=_SIZE**order)

        seen = count(pairs)
        triples = (pairs[:-1] * _SIZE + letters[2:])[~spaced[1:-1]]
        self._next = (count(triples, 3).reshape(-1, _SIZE) / (seen[:, None] + 1)).astype(np.float32)
        after_letter = count(letters[spaced], 1) / (count(letters, 1) + 1)
        self._blank = (count(pairs[spaced[1:]]) + np.tile(after_letter, _SIZE)) / (seen + 1)
        self._connection = (count(pairs[spaced[:-1]]) + 0.1) / (seen + 1)
        self._words = frozenset(map(unspaced, set(split_words(sample.tobytes()))))

    def provisional(self, codes: Codes) -> NDArray[np.bool_]:
        """After which letters a blank is likely and the next letter is not."""
        letters = model_letters(codes).astype(np.intp)
        pairs = letters[:-2] * _SIZE + letters[1:-1]
        ends_word = np.zeros(len(codes), np.bool_)
        ends_word[1:-1] = (self._blank[pairs] > _LEAST_FOR_BLANK) & (
            self._next[pairs, letters[2:]] < _MOST_FOR_NEXT_LETTER
        )
        return ends_word

    def corrected(self, codes: Codes) -> NDArray[np.bool_]:
        spelled, letters = unspaced(codes.tobytes()), model_letters(codes).tolist()

        def support(gap: int) -> float:
            cut, lengths = gap + 1, range(1, _LONGEST_WORD + 1)
            before = (n for n in lengths if n <= cut and spelled[cut - n : cut] in self._words)
            after = (n for n in lengths if spelled[cut : cut + n] in self._words)
            connection = self._connection[letters[gap] * _SIZE + letters[cut]]
            words = max(before, default=0) + max(after, default=0)
            return words + math.log(connection)

        ends_word = np.zeros(len(codes), np.bool_)
        for gap in np.flatnonzero(self.provisional(codes)).tolist():
            near = (one for one in (gap, gap - 1, gap + 1) if one < len(codes) - 1)
            ends_word[max(near, key=support)] = True
        return ends_word
