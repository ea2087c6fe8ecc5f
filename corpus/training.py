"""Fits the boundary model: first the spaces' weights, then, on other text, the words' weights."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from tenji_editor.corpus.letters import CLOSE, STOP_BYTE, Codes, open_gaps
from tenji_editor.corpus.model import (
    LONGEST_WORD,
    WORD_WEIGHTS,
    BoundaryModel,
    Scores,
    gap_features,
    model_letters,
    word_features,
)

_BATCH = 2048
_GAP_RATE = 0.12
_NEGLIGIBLE_ERROR = 0.01
_LARGEST_WEIGHT = 2.5
_WORD_RATE = 0.35
_WORD_EPOCHS = 3
_SPAN, _SPANS_A_BATCH = 96, 64
_SETTLED = 40.0


def train(
    epochs: Iterable[Codes], held_out: Codes, lexicon: NDArray[np.uint32], size: int
) -> BoundaryModel:
    """`lexicon` must not know `held_out`, or the model would never learn what a new word is."""
    scale = _LARGEST_WEIGHT / 127
    weights = np.clip(np.rint(_gap_weights(epochs, size) / scale), -127, 127).astype(np.int8)
    rough = BoundaryModel(weights, scale, lexicon, np.zeros(WORD_WEIGHTS, np.float32))
    trust, word_weights = _word_weights(rough, held_out)
    return BoundaryModel(weights, scale * trust, lexicon, word_weights)


def _gap_weights(epochs: Iterable[Codes], size: int) -> Scores:
    """Logistic regression by AdaGrad."""
    weights, squares = np.zeros(size, np.float32), np.full(size, 0.1, np.float32)
    for codes in epochs:
        letters, spaced = model_letters(codes), (codes & 1).astype(np.float32)
        # The model must also say whether a word starts after a closing bracket.
        judged = open_gaps(codes) | (letters == CLOSE)
        for start in range(0, len(codes), _BATCH):
            batch = slice(start, start + _BATCH)
            features = gap_features(letters[batch], size)
            scores = np.clip(weights[features].sum(0), -30, 30)
            errors = spaced[batch] - 1 / (1 + np.exp(-scores))
            wrong = np.flatnonzero(judged[batch] & (np.abs(errors) > _NEGLIGIBLE_ERROR))
            slots, steps = features[:, wrong].ravel(), np.tile(errors[wrong], len(features))
            np.add.at(squares, slots, steps * steps)
            np.add.at(weights, slots, np.float32(_GAP_RATE) * steps / np.sqrt(squares[slots]))
    return weights


def _word_weights(model: BoundaryModel, codes: Codes) -> tuple[float, Scores]:
    """A semi-Markov conditional random field. Also returns the factor for the spaces' scores."""
    letters, spaced = model_letters(codes), (codes & 1).astype(np.bool_)
    features = np.stack([one.T for one in word_features(model.lexicon, letters)], 2)
    judged = open_gaps(codes)
    gaps = model.gap_scores(letters) * judged
    settled = np.where(judged, 0, np.where(spaced, _SETTLED, -_SETTLED))
    ends = np.flatnonzero(spaced)
    true_length = np.zeros(len(codes), np.intp)
    true_length[ends[1:]] = np.diff(ends)

    firsts = np.flatnonzero(codes[: -_SPAN - 1] == STOP_BYTE)[::4] + 1
    weights, squares = np.zeros(WORD_WEIGHTS + 1), np.ones(WORD_WEIGHTS + 1)
    weights[-1] = 0.7
    chance = np.random.default_rng(0)
    for _ in range(_WORD_EPOCHS):
        for batch in np.array_split(chance.permutation(firsts), len(firsts) // _SPANS_A_BATCH + 1):
            places = batch + np.arange(_SPAN)[:, None]
            usable = np.cumsum(true_length[places] > LONGEST_WORD, 0) == 0
            lengths = true_length[places] * usable
            chosen = features[places]
            gap_scores = gaps[places] * weights[-1] + settled[places]
            edges = weights[chosen].sum(3) + gap_scores[:, :, None]
            errors = lengths[:, :, None] == np.arange(1, LONGEST_WORD + 1)
            errors = errors - _marginals(edges, lengths.sum(0))
            gradient = np.bincount(chosen.ravel(), np.repeat(errors, chosen.shape[3]), len(weights))
            gradient[-1] = (errors.sum(2) * gaps[places]).sum()
            squares += gradient**2
            weights += _WORD_RATE * gradient / np.sqrt(squares)
    return float(weights[-1]), weights[:-1].astype(np.float32)


def _marginals(edges: NDArray[np.float64], sizes: NDArray[np.intp]) -> NDArray[np.float64]:
    """The probability of each word. `edges` goes by last letter, by text, and by length less 1."""
    span, texts, longest = edges.shape
    impossible = -1e9
    forward = np.full((longest + span, texts), impossible)
    forward[longest - 1] = 0
    before = np.empty_like(edges)
    for end in range(span):
        before[end] = forward[end : end + longest][::-1].T
        forward[longest + end] = _log_sum(before[end] + edges[end])
    backward = np.full_like(forward, impossible)
    backward[longest - 1 + sizes, np.arange(texts)] = 0
    totals = forward[longest - 1 + sizes, np.arange(texts)]
    for end in reversed(range(span)):
        reached = (edges[end] + backward[longest + end][:, None]).T[::-1]
        backward[end : end + longest] = np.logaddexp(backward[end : end + longest], reached)
    marginals: NDArray[np.float64] = np.exp(
        before + edges + (backward[longest:] - totals)[:, :, None]
    )
    return marginals


def _log_sum(scores: NDArray[np.float64]) -> NDArray[np.float64]:
    top = scores.max(1)
    total: NDArray[np.float64] = top + np.log(np.exp(scores - top[:, None]).sum(1))
    return total
