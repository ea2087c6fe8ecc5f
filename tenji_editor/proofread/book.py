"""What the rest of the book says about a word: a name or a term that recurs is no slip."""

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise
from math import exp, log1p

from tenji_editor.proofread.model import Model
from tenji_editor.proofread.passage import Passage, Word

_TRUST = 0.1  # the book's share beside the reference texts
_MIN_WORDS = 1000  # so that a word does not look frequent in a short text


class Book:
    def __init__(self, passages: Sequence[Passage], model: Model) -> None:
        self._model = model
        self.words: Counter[str] = Counter()
        self.pairs: Counter[tuple[str, str]] = Counter()
        for passage in passages:
            surfaces = [word.surface for word in passage.words]
            self.words.update(surfaces)
            self.pairs.update(pairwise(surfaces))
        self._share = _TRUST / (self.words.total() + _MIN_WORDS)

    def familiarity(self, word: Word, *, besides: int = 0) -> float:
        """The logarithm of how much likelier the book makes `word`, not counting `besides` uses."""
        uses = self.words[word.surface] - besides
        if uses <= 0:
            return 0.0
        rarity = min(self._model.word_cost(word.number) + word.spelling_cost, 20)
        return log1p(uses * self._share * exp(rarity))
