"""Sorts words into classes by their neighbours, so that an unseen compound can be judged."""

import numpy as np
from numpy.typing import NDArray

from tools.proofread.pairs import Pairs
from tools.proofread.vocabulary import Vocabulary

CLASSES = 512
_ALONE = 100  # the commonest words have a class each
_ROUNDS = 24
_SMOOTHING = 0.05


def damped(pairs: Pairs) -> NDArray[np.float64]:
    """An unseen pair is like the rare pairs, so the common ones count for little more."""
    return np.sqrt(pairs.counts) * np.sqrt(pairs.weights / pairs.counts)


def class_table(pairs: Pairs, classes: NDArray[np.int64]) -> NDArray[np.float64]:
    keys = classes[pairs.first] * CLASSES + classes[pairs.second]
    return np.bincount(keys, damped(pairs), CLASSES**2).reshape(CLASSES, CLASSES) + _SMOOTHING


def cluster(vocabulary: Vocabulary, pairs: Pairs) -> NDArray[np.int64]:
    """In each round, half of the words move to the class whose neighbours are most like theirs."""
    size = len(vocabulary.surfaces)
    random = np.random.default_rng(0)
    classes = _ALONE + vocabulary.parts.astype(np.int64)
    seeds = np.arange(_ALONE + 8, CLASSES)
    classes[:_ALONE] = np.arange(_ALONE)
    classes[random.choice(np.arange(_ALONE, 6000), len(seeds), replace=False)] = seeds
    weights = damped(pairs)
    for _ in range(_ROUNDS):
        moving = np.flatnonzero(random.random(size) < 0.5)
        moving = moving[moving >= _ALONE]
        row_of = np.full(size, -1)
        row_of[moving] = np.arange(len(moving))
        table = class_table(pairs, classes)
        fit = np.zeros((len(moving), CLASSES), np.float32)
        for own, other, side in (
            (pairs.first, pairs.second, table),
            (pairs.second, pairs.first, table.T),
        ):
            rows = row_of[own]
            keys = (rows * CLASSES + classes[other])[rows >= 0]
            seen = np.bincount(keys, weights[rows >= 0], fit.size).reshape(fit.shape)
            likelihood = np.log(side / side.sum(axis=1, keepdims=True))
            fit += seen.astype(np.float32) @ likelihood.T.astype(np.float32)
        classes[moving] = _ALONE + fit[:, _ALONE:].argmax(axis=1)
    return classes
