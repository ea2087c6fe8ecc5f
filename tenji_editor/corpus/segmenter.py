"""Spacing from a reading alone."""

import itertools
import re
from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import NDArray

from tenji_editor.braille import supply_blanks
from tenji_editor.corpus.checker import passages
from tenji_editor.corpus.letters import ALPHABET, CLOSE, NUMBER, Codes, encode, open_gaps
from tenji_editor.corpus.markov import MarkovModel
from tenji_editor.corpus.model import CERTAIN, BoundaryModel
from tenji_editor.corpus.pieces import Source, attested_pieces, fewest_pieces

Divider = Callable[[Codes], NDArray[np.bool_]]  # which letters end a word

_NEVER_FIRST = np.array([ALPHABET.index(letter) for letter in "ーぁぃぅぇぉゃゅょゎん"])
_BEFORE_QUOTATION = re.compile(r"(?<=[^\W_])(?=[「『])")
# A short piece is found in too many other words to be trusted.
_LONGEST_SHORT_PIECE = 4
_BONUS_A_LETTER = 0.5
_DECISIVE_BONUS_A_LETTER = 10.0


def segment(kana: str, divide: Divider) -> str:
    """Adds spaces and changes nothing else."""
    spaced = []
    for _, text in passages(kana):
        letters = encode(text)
        added = divide(letters.codes) & _may_take_space(letters.codes)
        cuts = [0, *letters.starts[np.flatnonzero(added) + 1].tolist(), len(text)]
        spaced.append(" ".join(text[start:end] for start, end in itertools.pairwise(cuts)))
    return supply_blanks(_BEFORE_QUOTATION.sub(" ", "".join(spaced)))


def divide_by_model(
    codes: Codes, model: BoundaryModel, human: Sequence[Source] = ()
) -> NDArray[np.bool_]:
    """Pieces that people have written compete with the model's words, and long ones win."""
    lattice = model.lattice(codes)
    bias = np.where(codes & 1, CERTAIN, np.where(_may_take_space(codes), 0, -CERTAIN))
    bias = bias.astype(np.float32)
    ends_word = lattice.best(bias)
    steps: dict[int, list[tuple[bytes, float]]] = {}
    for piece in attested_pieces(codes.tobytes(), human):
        size, last = len(piece.spelled), piece.end - 1
        if size > _LONGEST_SHORT_PIECE:
            bonus = _BONUS_A_LETTER * (size - _LONGEST_SHORT_PIECE)
            # Where the model agrees on its two ends, only the spacing inside is in question.
            if ends_word[piece.start - 1] and ends_word[last]:
                bonus += _DECISIVE_BONUS_A_LETTER * (size - 1)
            score = lattice.score(piece.start, piece.spelled) + bias.item(last) + bonus
            steps.setdefault(last, []).append((piece.spelled, score))
    return lattice.best(bias, steps) if steps else ends_word


def divide_by_pieces(
    codes: Codes, sources: Sequence[Source], markov: MarkovModel | None
) -> NDArray[np.bool_]:
    """The Markov model divides what no piece covers, with the short pieces next to it."""
    pieces = fewest_pieces(codes.tobytes(), sources)
    spelled = b"".join(piece.spelled for piece in pieces)
    ends_word = (np.frombuffer(spelled, np.uint8) & 1).astype(np.bool_)
    ends_word[[piece.start - 1 for piece in pieces if piece.hits]] = True
    if markov is None:
        return ends_word
    guessed = markov.corrected(codes)
    start, unseen = 0, False
    for piece in pieces:
        if len(piece.spelled) > _LONGEST_SHORT_PIECE or piece.spelled[0] < NUMBER * 2:
            if unseen:
                ends_word[start : piece.start - 1] = guessed[start : piece.start - 1]
            start, unseen = piece.end, False
        elif not piece.hits:
            unseen = True
    return ends_word


def _may_take_space(codes: Codes) -> NDArray[np.bool_]:
    gaps = open_gaps(codes)
    gaps[:-1] |= (codes[:-1] >> 1 == CLOSE) & (codes[1:] >= NUMBER * 2)
    gaps[:-1] &= ~np.isin(codes[1:] >> 1, _NEVER_FIRST)
    gaps &= codes & 1 == 0
    return gaps
