"""The generator for one word spelled two ways in a book: コンピュータ and コンピューター."""

import re
from collections import defaultdict
from collections.abc import Iterator

from tenji_editor.proofread.book import Book
from tenji_editor.proofread.lattice import Category, Edge
from tenji_editor.proofread.loanwords import sound_key
from tenji_editor.proofread.model import Model
from tenji_editor.proofread.passage import Passage, Splitter
from tenji_editor.translate.analysis.sounds import all_katakana

_CRY = re.compile(r"(.)\1\1")  # ワアアア and ワアアアア are not one word
_MARGIN = 4.0  # by which the usual spelling beats the other, so that a better word can beat both
_MIN_LENGTH = 3
_MIN_UNLISTED_LENGTH = 5  # shorter names that sound alike may well be two names


class TwoSpellings:
    """The rarer spelling gives way to the book's usual one."""

    def __init__(self, book: Book, model: Model, splitter: Splitter) -> None:
        self._model = model
        self._splitter = splitter
        alike = defaultdict(list)
        for surface in book.words:
            if len(surface) >= _MIN_LENGTH and all_katakana(surface) and not _CRY.search(surface):
                alike[sound_key(surface)].append(surface)
        self._usual: dict[str, str] = {}
        for spellings in alike.values():
            usual = max(spellings, key=lambda surface: (book.words[surface], model.count(surface)))
            for other in spellings:
                if other != usual and self._are_one_word(other, usual):
                    self._usual[other] = usual

    def propose(self, passage: Passage) -> Iterator[Edge]:
        for at, word in enumerate(passage.words if self._usual else ()):
            if usual := self._usual.get(word.surface):
                words = tuple(self._splitter.split(usual))
                saving = passage.cost(at, at + 1) - passage.cost(at, at + 1, words)
                yield Edge(at, at + 1, words, saving - _MARGIN, Category.TWO_SPELLINGS)

    def _are_one_word(self, one: str, other: str) -> bool:
        """バレー and バレエ are two."""
        lemmas = [self._splitter.dictionary_entry(surface)[0] for surface in (one, other)]
        if all(lemmas):
            return lemmas[0] == lemmas[1]
        return max(len(one), len(other)) >= _MIN_UNLISTED_LENGTH
