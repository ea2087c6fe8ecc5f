"""How likely a katakana correction is right: a small network that weighs the clues.

No one clue parts a variant from a rare word or a name. A spelling that nobody uses is an error
beside a common word and a name beside a rare one, so the clues are weighed together.
"""

import json
from collections.abc import Sequence
from functools import cache, lru_cache
from itertools import pairwise
from math import log1p
from operator import mul
from typing import NamedTuple

from tenji_editor.base.paths import shipped
from tenji_editor.proofread import loanwords
from tenji_editor.proofread.book import Book
from tenji_editor.proofread.model import Model, Part
from tenji_editor.proofread.passage import Passage, Splitter, Word
from tenji_editor.proofread.usage import shipped_usage

NETWORK_PATH = shipped("resources/proofread/katakana.json")

_IN_USE = 2.5  # once in three million words
_EVERYDAY = 4.0
_OUTDATED = 1.5
_PREFERENCE = 0.2
_AGREEMENT = 0.8  # six to one, before a final ー is questioned: コンピュータ
_NAME_JOINS = ("・", "=", "＝")
_SIZES_OF_CHANGE = (
    loanwords.VARIATION,
    loanwords.VARIATION + 1,
    loanwords.SLIP - 0.5,
    loanwords.SLIP,
    loanwords.OMISSION - 1,
    loanwords.OMISSION,
)


class Change(NamedTuple):
    spelling: str
    word: Word
    cost: float


class Setting(NamedTuple):
    """A run of katakana in its place."""

    passage: Passage
    first: int
    stop: int
    own: tuple[Word, ...]  # its best division as it is written
    book: Book


@cache
def _network() -> tuple[list[list[float]], list[float], float]:
    layers = json.loads(NETWORK_PATH.read_text("utf-8"))
    return layers["hidden"], layers["output"], layers["bias"]


def odds(clues: Sequence[float]) -> float:
    """Above 0 where the correction is worth offering."""
    hidden, output, bias = _network()
    units = (max(sum(map(mul, weights, clues)), 0.0) for weights in hidden)
    return bias + sum(map(mul, output, units))


class Judge:
    def __init__(self, model: Model, splitter: Splitter) -> None:
        self._model = model
        self._splitter = splitter
        self._standing = lru_cache(maxsize=1 << 12)(self._standing_of)

    def are_both_good(self, spelling: str, other: str) -> bool:
        """A spelling in use gives way only to a commoner one: バイオリン stays. So do plurals."""
        if other in (spelling[:-1], spelling[:-1] + "ト") and spelling[-1] in "ズツ":
            return True
        own, theirs = (shipped_usage().of(one).frequency for one in (spelling, other))
        if own > theirs:
            return True
        is_house_style = loanwords.differ_at_end(spelling, other)
        return own >= _IN_USE and theirs - own < (_AGREEMENT if is_house_style else _PREFERENCE)

    def is_outdated(self, change: Change) -> bool:
        """An everyday word in a spelling that hardly anyone uses now: ラヂオ, メイル."""
        spellings = change.spelling, change.word.surface
        own, theirs = (shipped_usage().of(one).frequency for one in spellings)
        if theirs < _EVERYDAY or theirs - own < _OUTDATED:
            return False
        lemma, other_lemma = (self._splitter.dictionary_entry(one)[0] for one in spellings)
        sounds_alike = len({*map(loanwords.sound_key, spellings)}) == 1
        is_listed = self._model.lists_katakana(change.spelling)
        is_one_word = lemma == other_lemma or not (lemma or is_listed)
        return sounds_alike and is_one_word and len(spellings[0]) == len(spellings[1])

    def clues(
        self, setting: Setting, words: tuple[Word, ...], change: Change, saving: float
    ) -> list[float]:
        passage, first, stop, own, book = setting
        run, mended = passage.surface(first, stop), "".join(word.surface for word in words)
        spelling, other = change.spelling, change.word.surface
        use, lists = shipped_usage().of, self._model.lists_katakana
        lemma, other_lemma = (self._splitter.dictionary_entry(s)[0] for s in (spelling, other))
        beside = passage.words[first - 1], passage.words[stop]
        found = passage.words[first:stop]
        return [
            1.0,
            min(saving, 20.0),
            *self._standing(spelling),
            *self._standing(other),
            # How the two are related
            *(change.cost <= size for size in _SIZES_OF_CHANGE),
            bool(lemma) and lemma == other_lemma,
            lemma == other,
            use(spelling).standard == other,
            use(other).standard == spelling,
            loanwords.sound_key(spelling) == loanwords.sound_key(other),
            loanwords.differ_at_end(spelling, other),
            spelling[0] != other[0],
            spelling[-1] != other[-1],
            spelling[-1] in "ズスツ" and spelling[-1] != other[-1],  # a plural
            max(min(len(spelling) - len(other), 2), -2),
            any(kana == following for kana, following in pairwise(spelling)),
            spelling.replace("ー", "") == other.replace("ー", ""),
            spelling.replace("ッ", "") == other.replace("ッ", ""),
            spelling.count("ヴ") - other.count("ヴ"),
            sorted(spelling) == sorted(other),
            # The run, as written and as corrected
            len(words) > 1,
            len(words) - len(own),
            len(words) > 1 and lists(mended),
            len(own) > 1,
            change.word in own,
            use(run).frequency,
            use(mended).frequency,
            min(use(word.surface).frequency for word in own),
            min(use(word.surface).frequency for word in words),
            min(len(word.surface) for word in words) < 3,
            min(min(len(word.surface) for word in own), 5),
            # Its neighbours and the book
            any(word.surface in _NAME_JOINS for word in beside),
            self._model.parts[beside[1].number] in (Part.AFFIX, Part.NOUN, Part.NAME),
            min(book.words[word.surface] for word in found) > 1,
            min(book.words[other], 3),
        ]

    def _standing_of(self, spelling: str) -> tuple[float, ...]:
        model, use = self._model, shipped_usage().of(spelling)
        number = model.numbers.get(spelling)
        return (
            use.frequency,
            use.frequency > 0,
            bool(use.standard),
            log1p(model.modern_count(spelling)),
            log1p(model.count(spelling)),
            model.lists_katakana(spelling),
            spelling in model.loanwords,
            bool(self._splitter.dictionary_entry(spelling)[0]),
            number is not None and model.parts[number] == Part.NAME,
            min(len(spelling), 8),
            model.katakana_cost(spelling) / (len(spelling) + 1),
        )
