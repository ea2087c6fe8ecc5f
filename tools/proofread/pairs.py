"""Counts of neighbouring words, and of words that merely stand near each other."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tenji_editor.proofread.model import EDGE, STAND_INS, Part
from tools.proofread.vocabulary import MODERN_WEIGHT, Vocabulary

COMPANION_REACH = 5  # content words to either side
_COMPANIONS_KEPT = 450_000
_MIN_COMPANION_COUNT = 3


class Pairs(NamedTuple):
    """Sorted by the first word, then the second."""

    first: NDArray[np.int64]
    second: NDArray[np.int64]
    counts: NDArray[np.int64]
    weights: NDArray[np.float64]

    def where(self, kept: NDArray[np.bool_]) -> "Pairs":
        return Pairs(*(column[kept] for column in self))


def count_neighbours(vocabulary: Vocabulary) -> Pairs:
    words, size = vocabulary.words.astype(np.int64), len(vocabulary.surfaces)
    keys = words[:-1] * size + words[1:]
    return _counted(keys[: vocabulary.modern_end], keys[vocabulary.modern_end :], size)


def count_companions(vocabulary: Vocabulary) -> tuple[Pairs, NDArray[np.float64]]:
    """The most telling pairs of a word that has homophones and any content word, with their PMI."""
    size = len(vocabulary.surfaces)
    is_content = np.isin(vocabulary.parts, (Part.NOUN, Part.NAME, Part.VERB))
    is_content[: len(STAND_INS)] = False
    has_rivals = np.zeros(size, bool)
    for words in vocabulary.homophones().values():
        has_rivals[words] |= len(words) > 1
    halves = np.split(vocabulary.words, [vocabulary.modern_end])
    modern, literary = (_near(words, is_content, has_rivals, size) for words in halves)
    pairs = _counted(modern, literary, size)
    of_first = np.bincount(pairs.first, pairs.weights, size)
    of_second = np.bincount(pairs.second, pairs.weights, size)
    pairs = pairs.where((pairs.counts >= _MIN_COMPANION_COUNT) & (pairs.first != pairs.second))
    expected = of_first[pairs.first] * of_second[pairs.second] / of_first.sum()
    # One occurrence is taken off, so that a chance meeting of rare words counts for little.
    attraction = np.log(pairs.weights * (1 - 1 / pairs.counts) / (expected + 0.5))
    merit = np.where(attraction > 1, np.sqrt(pairs.weights) * attraction, 0)
    kept = merit > np.sort(merit)[::-1][: _COMPANIONS_KEPT + 1][-1]
    return pairs.where(kept), attraction[kept]


def _near(
    words: NDArray[np.int32], is_content: NDArray[np.bool_], wanted: NDArray[np.bool_], size: int
) -> NDArray[np.int64]:
    places = np.flatnonzero(is_content[words])
    paragraphs = np.cumsum(words == EDGE)[places]
    content = words[places].astype(np.int64)
    keys = []
    for distance in range(1, COMPANION_REACH + 1):
        # Words that touch are neighbours, and are counted as such.
        near = (paragraphs[distance:] == paragraphs[:-distance]) & (
            places[distance:] - places[:-distance] > 1
        )
        left, right = content[:-distance][near], content[distance:][near]
        keys += [(left * size + right)[wanted[left]], (right * size + left)[wanted[right]]]
    return np.concatenate(keys)


def _counted(modern: NDArray[np.int64], literary: NDArray[np.int64], size: int) -> Pairs:
    keys, counts = np.unique(np.concatenate([modern, literary]), return_counts=True)
    modern_keys, modern_counts = np.unique(modern, return_counts=True)
    weights = counts.astype(float)
    weights[np.searchsorted(keys, modern_keys)] += (MODERN_WEIGHT - 1) * modern_counts
    return Pairs(keys // size, keys % size, counts, weights)
