"""The generator for katakana variants and slips: テイルランプ, シュミレーション."""

from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import groupby, product
from math import inf, log, log1p

from tenji_editor.proofread import loanwords
from tenji_editor.proofread.book import Book
from tenji_editor.proofread.lattice import Category, Edge
from tenji_editor.proofread.model import Model, Part
from tenji_editor.proofread.passage import Passage, Splitter, Word, headword
from tenji_editor.translate.analysis.sounds import all_katakana

# Lengths, in kana
_MAX_RUN = 30
_MIN_PART = 3  # shorter pieces of an unknown word are words only by chance, unless they are common
_SHORT = 4
_LONG = 6

# Uses in the modern reference texts
_MIN_COUNT = 3
_COMMON = 50
_ESTABLISHED = 150  # such a spelling is never questioned
_AGREEMENT = 15  # uses of one spelling for each of the other
_UNSURE = 8  # added to both spellings of a word, so that small counts say little

# What makes a slip less believable
_SHORT_WORD = {2: 5.0, 3: 2.0, 4: 0.5}  # most short spellings are some name or other
_SHORT_VARIANT = 3.0  # unless it leads to a word in common use
_TO_A_NAME = 1.0
_TO_A_RARE_WORD = 2.0
_FROM_A_DICTIONARY_WORD = 3.0
_FROM_A_STANDARD_SPELLING = 4.0
_MAX_FAMILIARITY = 2.0
_MAX_CHANGE = 5.0  # allows two variations, but not a variation and a slip
_LISTED_COMPOUND = -5.0  # the dictionary has テールランプ, and not テイルランプ

# How strongly one spelling of a word is preferred to another
_CLEAR_PREFERENCE = 0.7
_HEADWORD = 0.65
_GOOD_USAGE = 0.5
_NAMES_VARY = 0.3
_OTHER_SOUND = 0.3
_BENEFIT = 1.5  # so that a preferred spelling still wins where the other occurs twice

_Analysis = tuple[tuple[Word, ...], float | None]  # with the cost of its correction, if it has one


def katakana_runs(passage: Passage) -> Iterator[tuple[int, int]]:
    first = 0
    for is_katakana, run in groupby(passage.words, _is_katakana):
        stop = first + len(list(run))
        if is_katakana:
            yield first, stop
        first = stop


@lru_cache(maxsize=1 << 16)
def _is_katakana(word: Word) -> bool:
    return bool(all_katakana(word.surface))


def _differ_at_end(one: str, other: str) -> bool:
    """コンピュータ and コンピューター"""
    return one.rstrip("ー") == other.rstrip("ー")


class Katakana:
    def __init__(self, model: Model, splitter: Splitter) -> None:
        self._model = model
        self._splitter = splitter
        self._analyses = lru_cache(maxsize=1 << 14)(self._analyse)
        self._corrections = lru_cache(maxsize=1 << 14)(self._correct)

    def propose(self, passage: Passage, pair_counts: Sequence[int], book: Book) -> Iterator[Edge]:
        for first, stop in katakana_runs(passage):
            found, run = passage.words[first:stop], passage.surface(first, stop)
            if not 2 < len(run) <= _MAX_RUN or self._is_usual(found, pair_counts[first : stop - 1]):
                continue
            recurs = min(book.familiarity(word, besides=1) for word in found)
            for words, cost in self._analyses(run):
                if cost is None:
                    yield Edge(first, stop, words)
                    continue
                if self._are_both_good_usage(found, words):
                    continue
                # A book may well keep to one variant, but it does not repeat a slip.
                is_variant = cost < loanwords.SLIP
                limit = _MAX_FAMILIARITY if is_variant else inf
                expected = min(book.familiarity(word) for word in words)
                cost += min(recurs, limit) - min(expected, _MAX_FAMILIARITY)
                if is_variant:  # an uncounted word fits anywhere, which says nothing for it
                    cost += min(self._context_effect(passage, first, stop, words), 0)
                yield Edge(first, stop, words, cost, Category.KATAKANA)

    def _are_both_good_usage(self, found: Sequence[Word], words: Sequence[Word]) -> bool:
        return len(found) == len(words) and all(
            own == other or self._is_house_style(own.surface, other.surface)
            for own, other in zip(found, words, strict=True)
        )

    def _is_house_style(self, own: str, other: str) -> bool:
        """A final ー may be written or not, unless today's texts clearly agree on it."""
        if not _differ_at_end(own, other) or not self._splitter.dictionary_entry(own)[0]:
            return False
        return self._modern_count(other) < _AGREEMENT * (self._modern_count(own) + 1)

    def _context_effect(
        self, passage: Passage, first: int, stop: int, words: tuple[Word, ...]
    ) -> float:
        """How much of what `words` save is due to the neighbours, not to their own frequency."""
        alone = sum(map(self._rarity, passage.words[first:stop])) - sum(map(self._rarity, words))
        return passage.cost(first, stop) - passage.cost(first, stop, words) - alone

    def _is_usual(self, found: Sequence[Word], joint_counts: Sequence[int]) -> bool:
        counts = [self._modern_count(word.surface) for word in found]
        return min(counts) >= _ESTABLISHED and min(joint_counts, default=_MIN_COUNT) >= _MIN_COUNT

    def _modern_count(self, spelling: str) -> int:
        number = self._model.numbers.get(spelling)
        return 0 if number is None else self._model.modern_counts[number]

    def _analyse(self, run: str) -> list[_Analysis]:
        """Known words, then at most one corrected word, then known words."""
        heads = {end: self._divided(run[:end]) for end in range(len(run) + 1)}
        tails = {start: self._divided(run[start:]) for start in range(len(run) + 1)}
        analyses: list[_Analysis] = []
        for (start, head), (end, tail) in product(heads.items(), tails.items()):
            if head is None or tail is None or end - start < _MIN_PART:
                continue
            part = run[start:end]
            analyses.append(((*head, self._splitter.word(part), *tail), None))
            if part == run or not self._model.lists_katakana(run):
                analyses += [((*head, word, *tail), cost) for word, cost in self._corrections(part)]
        if len(run) >= _LONG and not self._model.lists_katakana(run):
            analyses += [
                (words, cost + _LISTED_COMPOUND)
                for other, cost in loanwords.respellings(run)
                if self._model.lists_katakana(other) and not _differ_at_end(run, other)
                if len(words := tuple(self._splitter.split(other))) > 1
            ]
        return analyses

    def _divided(self, text: str) -> tuple[Word, ...] | None:
        """The likeliest division into known words, if there is one."""
        best: dict[int, tuple[float, tuple[Word, ...]]] = {0: (0.0, ())}
        for start in range(len(text)):
            for end in range(start + 2, len(text) + 1) if start in best else ():
                piece = text[start:end]
                word = self._known(piece)
                if word and (len(piece) >= _MIN_PART or self._modern_count(piece) >= _COMMON):
                    cost, words = best[start]
                    path = cost + self._model.word_cost(word.number), (*words, word)
                    best[end] = min(path, best.get(end, path))
        return best[len(text)][1] if len(text) in best else None

    def _known(self, spelling: str) -> Word | None:
        number = self._model.numbers.get(spelling)
        if spelling in self._model.loanwords:
            return headword(spelling) if number is None else Word(spelling, number)
        is_common = number is not None and self._model.counts[number] >= _MIN_COUNT
        return Word(spelling, number) if number is not None and is_common else None

    def _correct(self, spelling: str) -> list[tuple[Word, float]]:
        lemma = self._splitter.dictionary_entry(spelling)[0]
        is_listed = self._model.lists_katakana(spelling)
        corrections = []
        for other, change in self._near(spelling, lemma).items():
            word = self._known(other)
            if word is None or other == spelling:
                continue
            if lemma and lemma == self._splitter.dictionary_entry(other)[0]:
                cost = self._variant_cost(spelling, word, change, is_standard=other == lemma)
            else:
                cost = self._slip_cost(spelling, word, change)
                if is_listed:
                    cost += _FROM_A_STANDARD_SPELLING + change
                elif lemma:
                    cost += _FROM_A_DICTIONARY_WORD
            if cost < inf:
                corrections.append((word, cost))
        return corrections

    def _variant_cost(
        self, spelling: str, word: Word, change: float, *, is_standard: bool
    ) -> float:
        """Of two spellings of one word, today's texts decide; where they cannot, the dictionary."""
        own, other = self._modern_count(spelling), self._modern_count(word.surface)
        preference = log((other + _UNSURE) / (own + _UNSURE))
        # Where dictionaries differ, both spellings are good usage.
        if self._model.lists_katakana(spelling):
            preference -= _GOOD_USAGE * log1p(own)
        elif change >= loanwords.SLIP:  # perhaps from another language: カルボン and カーボン
            preference -= _OTHER_SOUND + log1p(own)
        elif is_standard and own == 0 and not self._is_name(word):
            preference += _HEADWORD
        preference -= _NAMES_VARY * self._is_name(word) * log1p(own + 1)
        is_plural = spelling[-1] in "ズスツ" and spelling[-1] != word.surface[-1]
        if preference <= _CLEAR_PREFERENCE or is_plural or spelling in self._model.loanwords:
            return inf
        return (
            self._rarity(self._splitter.word(spelling)) - self._rarity(word) - preference - _BENEFIT
        )

    def _slip_cost(self, spelling: str, word: Word, change: float) -> float:
        if self._modern_count(word.surface) < 2 * self._modern_count(spelling):
            return inf
        if _differ_at_end(spelling, word.surface) and self._modern_count(word.surface) < _MIN_COUNT:
            return inf
        if change >= loanwords.SLIP:
            change += _SHORT_WORD.get(min(len(spelling), len(word.surface)), 0.0)
            change += _TO_A_NAME * self._is_name(word)
        elif min(len(spelling), len(word.surface)) <= _SHORT:
            change += _SHORT_VARIANT * (self._modern_count(word.surface) < _COMMON / 2)
        if self._modern_count(word.surface) < _MIN_COUNT:
            change += _TO_A_RARE_WORD * (2 if change >= loanwords.SLIP else 1)
        return change + log1p(self._model.count(spelling)) / 2

    def _is_name(self, word: Word) -> bool:
        is_common_noun = word.surface in self._model.loanwords
        return self._model.parts[word.number] == Part.NAME and not is_common_noun

    def _rarity(self, word: Word) -> float:
        return self._model.word_cost(word.number) + word.spelling_cost

    def _near(self, spelling: str, lemma: str) -> dict[str, float]:
        """Known words that `spelling` may stand for, each with the cost of the change."""
        known = self._spellings
        costs: dict[str, float] = {}
        if lemma and not self._model.lists_katakana(spelling):
            number = self._model.numbers.get(lemma)
            usual = lemma if number is None else self._model.surfaces[self._model.lemma(number)]
            costs = dict.fromkeys(filter(all_katakana, (lemma, usual)), loanwords.SLIP)
        elif not lemma:
            if len(spelling) >= _LONG:
                costs = dict.fromkeys(known & loanwords.retypings(spelling), loanwords.TYPO)
            costs |= dict.fromkeys(known & loanwords.completions(spelling), loanwords.OMISSION)
        for other, cost in loanwords.respellings(spelling):
            changes = [(other, cost)]
            if cost == loanwords.VARIATION and other not in known and len(spelling) >= _LONG:
                changes = [(last, cost + more) for last, more in loanwords.respellings(other)]
            for last, total in changes:
                if last in known and total < min(costs.get(last, inf), _MAX_CHANGE):
                    costs[last] = total
        return dict(sorted(costs.items()))

    @cached_property
    def _spellings(self) -> frozenset[str]:
        return self._model.loanwords | {s for s in self._model.surfaces if "ァ" <= s[0] <= "ヴ"}
