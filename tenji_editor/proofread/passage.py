"""A paragraph as a row of words with their costs."""

import re
import threading
from bisect import bisect_right
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import accumulate, pairwise
from typing import NamedTuple

from tenji_editor.braille import to_hiragana
from tenji_editor.proofread.model import EDGE, LATIN, NUMBER, RARE_KATAKANA, Model, stand_in
from tenji_editor.translate.analysis.lexicon import UNIDIC
from tenji_editor.translate.analysis.tagger import open_mecab

# What the spelling of a word that was not counted costs, beyond its stand-in.
_HEADWORD = 8.0
_IN_DICTIONARY = 10.5
_UNLISTED = 12.0
_PER_CHARACTER = 7.0

_GAP = "〓"  # in place of what MeCab would skip or choke on
_UNSAFE = re.compile("[\\s\0\ud800-\udfff]")
# MeCab takes quadratic time on a long run, and takes アンリ・ロチルド for one unknown word.
_PIECE = re.compile("・|[^・]{1,1000}(?:。|(?=・)|$)|[^・]{1,1000}")
_REMEMBERED = 100_000
_LEMMA_FIELD, _KANA_FIELD = 7, 17


class Word(NamedTuple):
    surface: str
    number: int  # in the model; a stand-in if it was not counted
    spelling_cost: float = 0.0


def headword(surface: str) -> Word:
    """A loanword of the dictionary that was not counted."""
    return Word(surface, RARE_KATAKANA, _HEADWORD)


class Splitter:
    """Splits text into the same words that the model was counted in. Safe between threads."""

    def __init__(self, model: Model) -> None:
        self._model = model
        self._surfaces = open_mecab(UNIDIC, None, r"%s%m\n")
        self._features = open_mecab(UNIDIC, None, r"%H\n")
        self._lock = threading.Lock()
        self._words: dict[str, Word] = {}
        self.dictionary_entry = lru_cache(_REMEMBERED)(self._dictionary_entry)

    def split(self, text: str) -> list[Word]:
        """Words as long as `text` together. White space is a word of its own."""
        words: list[Word] = []
        known = self._words.get
        for piece in _PIECE.findall(_UNSAFE.sub(_GAP, text)):
            with self._lock:
                lines = self._surfaces.parse(piece).split("\n")
            words += [known(line) or self._learn(line) for line in lines]
        return words

    def word(self, surface: str) -> Word:
        """`surface` as one word, whether or not the dictionary has it."""
        line = ("0" if self.dictionary_entry(surface)[0] else "1") + surface
        return self._words.get(line) or self._learn(line)

    def _dictionary_entry(self, surface: str) -> tuple[str, str]:
        """The lemma and the reading of a single word; empty if the dictionary lacks it."""
        with self._lock:
            lines = self._features.parse(surface).split("\n")
        fields = lines[0].split(",")
        if len(lines) > 1 or len(fields) <= _KANA_FIELD:
            return "", ""
        return fields[_LEMMA_FIELD].partition("-")[0], to_hiragana(fields[_KANA_FIELD])

    def _learn(self, line: str) -> Word:
        if len(self._words) >= _REMEMBERED:
            self._words.clear()
        word = self._words[line] = self._priced(line[1:], in_dictionary=line[0] == "0")
        return word

    def _priced(self, surface: str, *, in_dictionary: bool) -> Word:
        if surface.startswith(_GAP):
            return Word(surface, EDGE)
        if surface in self._model.numbers:
            return Word(surface, self._model.numbers[surface])
        if surface in self._model.loanwords:
            return headword(surface)
        number = stand_in(surface)
        if number in (NUMBER, LATIN):
            return Word(surface, number)
        if number != RARE_KATAKANA:
            cost = _IN_DICTIONARY if in_dictionary else _PER_CHARACTER * len(surface)
        elif in_dictionary or self._model.lists_katakana(surface):
            cost = min(self._model.katakana_cost(surface), _IN_DICTIONARY)
        else:
            cost = max(self._model.katakana_cost(surface), _UNLISTED)
        return Word(surface, number, cost)


class Passage:
    """`words` has an empty word at each end, so that every real one has two neighbours."""

    def __init__(self, text: str, words: Iterable[Word], model: Model) -> None:
        self.text = text
        self.model = model
        self.words = [Word("", EDGE), *words, Word("", EDGE)]
        self.numbers = [word.number for word in self.words]
        self.starts = [0, *accumulate([len(word.surface) for word in self.words])]

    def pair_counts(self) -> list[int]:
        """How often each word was seen before the next in the reference texts."""
        count = self.model.neighbours.count
        return [count(first, second) for first, second in pairwise(self.numbers)]

    def word_at(self, offset: int) -> int:
        return bisect_right(self.starts, offset) - 1

    def surface(self, first: int, stop: int) -> str:
        return self.text[self.starts[first] : self.starts[stop]]

    def cost(self, first: int, stop: int, words: Sequence[Word] | None = None) -> float:
        """Of the words `first` to `stop`, or of `words` in their place, with both joints."""
        previous, total = self.numbers[first - 1], 0.0
        for word in self.words[first:stop] if words is None else words:
            total += self.model.cost(previous, word.number) + word.spelling_cost
            previous = word.number
        return total + self.model.cost(previous, self.numbers[stop])
