"""The boundary model: a spacing scores the sum of its spaces' scores and its words' scores.

A space is scored by the letter n-grams around it. A word is scored by how often it was seen,
whole or as a stem and a tail. The difference between two spacings' scores is their log odds.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from operator import add

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from tenji_editor.corpus import lexicon
from tenji_editor.corpus.hashing import substring_hashes
from tenji_editor.corpus.letters import LATIN, OTHER, Codes

Scores = NDArray[np.float32]

LONGEST_WORD = 18
CERTAIN = 1000.0  # added to a gap's score, or taken from it, to settle that gap
# For each length of n-gram, where it may end: 0 is the letter before the gap, 1 the one after.
_NGRAM_ENDS = {
    1: range(-2, 4),
    2: range(-2, 5),
    3: range(-1, 5),
    4: range(0, 5),
    5: range(0, 6),
    6: range(2, 5),
}
_ROWS, _ENDS = np.array([(n - 1, end) for n, ends in _NGRAM_ENDS.items() for end in ends]).T
MARGIN = 8  # letters of context that a gap's score depends on, at most
_LONGEST_TAIL = 9
_LONGEST_MORPHEME = 8
_EMPTY_TAIL = lexicon.TOP_LEVEL
_COMMON_TAIL = 7
_LENGTHS = 13  # longer words share their weights
_SUM_LEVELS = 3 * lexicon.TOP_LEVEL + 1
_BANDS = 5
WORD_WEIGHTS = _LENGTHS * _SUM_LEVELS * 3 + _BANDS * _SUM_LEVELS * 2 + LONGEST_WORD * 4


@dataclass(frozen=True, slots=True)
class Lattice:
    """The scores of all the ways to space one text."""

    gaps: Scores  # of a space after each letter
    words: Scores  # row `n`, column `j`: of a word of the `n + 1` letters that end at `j`

    def score(self, start: int, spelled: bytes) -> float:
        """Of the whole words in `spelled`, which stands at letter `start`."""
        ends = [index for index, byte in enumerate(spelled, start) if byte & 1]
        words = pairwise([start - 1, *ends])
        return sum(
            self.gaps.item(end) + self.words.item(min(end - before, LONGEST_WORD) - 1, end)
            for before, end in words
        )

    def best(
        self, bias: Scores, pieces: dict[int, list[tuple[bytes, float]]] | None = None
    ) -> NDArray[np.bool_]:
        """Which letters end a word in the best spacing, with `bias` added to the gaps' scores.

        `pieces` offers further steps: by their last letter, a spaced phrase and its score.
        """
        totals = [-np.inf] * (LONGEST_WORD - 1) + [0.0]
        rows = (self.words[::-1] + (self.gaps + bias)).T.tolist()
        taken: dict[int, bytes] = {}
        for end, row in enumerate(rows):
            total = max(map(add, totals[-LONGEST_WORD:], row))
            if pieces:
                for spelled, score in pieces.get(end, ()):
                    if totals[-len(spelled)] + score > total:
                        total, taken[end] = totals[-len(spelled)] + score, spelled
            totals.append(total)

        ends_word = np.zeros(len(rows), np.bool_)
        end = len(rows) - 1
        while end >= 0:
            if end in taken:
                length = len(taken[end])
                ends_word[end + 1 - length : end + 1] = np.frombuffer(taken[end], np.uint8) & 1
            else:
                steps = list(map(add, totals[end : end + LONGEST_WORD], rows[end]))
                length = LONGEST_WORD - steps.index(max(steps))
                ends_word[end] = True
            end -= length
        return ends_word


@dataclass(frozen=True, slots=True)
class BoundaryModel:
    gap_weights: NDArray[np.int8]  # its length is a power of two
    gap_scale: float
    lexicon: NDArray[np.uint32]
    word_weights: Scores

    def lattice(self, codes: Codes) -> Lattice:
        letters = model_letters(codes)
        words = np.zeros((LONGEST_WORD, len(codes)), np.float32)
        for features in word_features(self.lexicon, letters):
            words += self.word_weights[features]
        return Lattice(self.gap_scores(letters), words)

    def gap_scores(self, letters: Codes) -> Scores:
        weights = self.gap_weights[gap_features(letters, len(self.gap_weights))]
        scores: Scores = weights.sum(0, np.float32) * np.float32(self.gap_scale)
        return scores


def model_letters(codes: Codes) -> Codes:
    """Without the spaces, and with one letter for all of the Latin alphabet."""
    letters: Codes = np.minimum(codes >> 1, LATIN)
    return letters


def gap_features(letters: Codes, size: int) -> NDArray[np.int64]:
    """A column for each gap: where its n-grams' weights are in a table of `size`."""
    padded = np.zeros(len(letters) + 2 * MARGIN, np.uint8)
    padded[MARGIN:-MARGIN] = letters
    slots = (substring_hashes(padded, max(_NGRAM_ENDS)) >> np.uint64(36)).view(np.int64)
    windows = sliding_window_view(slots, len(letters), axis=1)
    # One n-gram's weights lie side by side, and so are fetched from memory together.
    features: NDArray[np.int64] = (windows[_ROWS, _ENDS + MARGIN] + _ENDS[:, None]) & (size - 1)
    return features


def word_features(table: NDArray[np.uint32], letters: Codes) -> Iterator[NDArray[np.int16]]:
    """Indices into the word weights, each array in the shape of `Lattice.words`."""
    known = lexicon.look_up(table, letters, LONGEST_WORD)
    compound = _joined(known.stem, known.morpheme, _LONGEST_MORPHEME)
    whole, by_stem, by_compound = (
        np.maximum(levels, 0).astype(np.int16)
        for levels in (known.word, _with_tail(known.stem, known), _with_tail(compound, known))
    )
    rows = np.arange(LONGEST_WORD, dtype=np.int16)[:, None]
    length = np.minimum(rows, _LENGTHS - 1)
    first = 0
    for group, groups, levels in (
        (length, _LENGTHS, whole),
        (length, _LENGTHS, by_stem),
        (length, _LENGTHS, by_compound * (by_stem == 0)),
        ((whole + 3) // 4, _BANDS, by_stem),
        (np.minimum((by_stem + 6) // 7, _BANDS - 1), _BANDS, by_compound),
    ):
        yield (group * _SUM_LEVELS + first + levels).astype(np.int16)
        first += groups * _SUM_LEVELS
    # After letters or a symbol, a particle is a word of its own: JR で いく.
    foreign = np.append(np.zeros(LONGEST_WORD, np.bool_), (letters == LATIN) | (letters == OTHER))
    after_foreign = sliding_window_view(foreign[:-1], len(letters))[::-1]
    kind = after_foreign * np.int16(2) + (known.tail > _COMMON_TAIL)
    yield (kind * LONGEST_WORD + first + rows).astype(np.int16)


def _with_tail(stems: lexicon.Levels, known: lexicon.Frequencies) -> lexicon.Levels:
    bare = stems + np.int8(_EMPTY_TAIL)
    best: lexicon.Levels = np.maximum(bare, _joined(stems, known.tail, _LONGEST_TAIL))
    return best


def _joined(first: lexicon.Levels, second: lexicon.Levels, longest: int) -> lexicon.Levels:
    """For each substring, the best sum of levels over the ways to divide it in two."""
    best = np.full_like(first, lexicon.ABSENT)
    for size in range(1, min(longest + 1, first.shape[1])):
        sums = first[:-size, :-size] + second[size - 1, size:]
        np.maximum(best[size:, size:], sums, out=best[size:, size:])
    best[best < 0] = lexicon.ABSENT
    return best
