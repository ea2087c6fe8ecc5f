"""The generator for katakana variants and slips: テイルランプ, シュミレーション."""

from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import groupby, product
from math import inf
from typing import NamedTuple

from tenji_editor.proofread import loanwords
from tenji_editor.proofread.book import Book
from tenji_editor.proofread.katakana_odds import Change, Judge, Setting, odds
from tenji_editor.proofread.lattice import Category, Edge
from tenji_editor.proofread.model import Model
from tenji_editor.proofread.passage import Passage, Splitter, Word
from tenji_editor.proofread.usage import shipped_usage
from tenji_editor.translate.analysis.sounds import all_katakana

# Lengths, in kana
_MAX_RUN = 30
_MIN_PART = 3  # shorter pieces of an unknown word are words only by chance, unless they are common
_LONG = 6
_LONGEST_WORD = 12

# Uses in the modern reference texts
_MIN_COUNT = 3
_COMMON = 50
_ESTABLISHED = 150  # such a spelling is never questioned

# Frequencies in today's usage
_RARE = 1.7  # less than this, a spelling is not offered unless a dictionary has it
_FAMILIAR = 2.7  # such a word is not taken for another with a kana missing
_CLEARLY_COMMONER = 1.0

_SMALL_CHANGE = 2.5  # only after such a change is a second one tried
_MAX_CHANGE = 5.0  # allows two variations, but not a variation and a slip
_MAX_LOSS = 6.0  # a correction that makes the passage dearer by more is not considered
_MAX_MARGIN = 3.0  # so that a look-alike that explains more, as in 二ュース, still wins
_LISTED_COMPOUND = -5.0  # the dictionary has テールランプ, and not テイルランプ


class Correction(NamedTuple):
    words: tuple[Word, ...]  # the whole run, corrected
    change: Change


class Candidate(NamedTuple):
    words: tuple[Word, ...]
    saving: float  # beside the best division of the run as it is written
    clues: list[float]
    is_sure: bool

    @property
    def score(self) -> float:
        return max(odds(self.clues), 1.0 if self.is_sure else -inf)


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


class Katakana:
    def __init__(self, model: Model, splitter: Splitter) -> None:
        self._model = model
        self._splitter = splitter
        self._judge = Judge(model, splitter)
        self._analyses = lru_cache(maxsize=1 << 12)(self._analyse)
        self._corrections = lru_cache(maxsize=1 << 14)(self._correct)

    def propose(self, passage: Passage, pair_counts: Sequence[int], book: Book) -> Iterator[Edge]:
        for first, stop in self.doubtful_runs(passage, pair_counts):
            run = passage.surface(first, stop)
            yield from (Edge(first, stop, words) for words in self._analyses(run)[0])
            for words, cost in self._listed_compounds(run):
                recurs = min(book.familiarity(w, besides=1) for w in passage.words[first:stop])
                yield Edge(first, stop, words, cost + recurs, Category.KATAKANA)
            scored = ((one.score, one) for one in self.candidates(passage, first, stop, book))
            score, best = max(scored, default=(0.0, None))
            if best and score > 0:
                cost = best.saving - min(score, _MAX_MARGIN)
                yield Edge(first, stop, best.words, cost, Category.KATAKANA)

    def doubtful_runs(
        self, passage: Passage, pair_counts: Sequence[int]
    ) -> Iterator[tuple[int, int]]:
        for first, stop in katakana_runs(passage):
            counts = [self._model.modern_count(word.surface) for word in passage.words[first:stop]]
            joints = min(pair_counts[first : stop - 1], default=_MIN_COUNT)
            is_usual = min(counts) >= _ESTABLISHED and joints >= _MIN_COUNT
            if not is_usual and 2 < len(passage.surface(first, stop)) <= _MAX_RUN:
                yield first, stop

    def candidates(
        self, passage: Passage, first: int, stop: int, book: Book
    ) -> Iterator[Candidate]:
        divisions, corrections = self._analyses(passage.surface(first, stop))
        if not corrections:
            return
        own_cost, own = min(
            (passage.cost(first, stop, words), words)
            for words in (tuple(passage.words[first:stop]), *divisions)
        )
        setting = Setting(passage, first, stop, own, book)
        for words, change in corrections:
            saving = own_cost - passage.cost(first, stop, words)
            if saving > -_MAX_LOSS:
                clues = self._judge.clues(setting, words, change, saving)
                is_sure = len(words) == 1 and self._judge.is_outdated(change)
                yield Candidate(words, saving, clues, is_sure)

    def _analyse(self, run: str) -> tuple[list[tuple[Word, ...]], list[Correction]]:
        """Known words, then one word as written or corrected, then known words."""
        heads = {end: self._divided(run[:end]) for end in range(len(run) + 1)}
        tails = {start: self._divided(run[start:]) for start in range(len(run) + 1)}
        divisions, corrections = [], []
        for (start, head), (end, tail) in product(heads.items(), tails.items()):
            if head is None or tail is None or end - start < _MIN_PART:
                continue
            part = run[start:end]
            divisions.append((*head, self._splitter.word(part), *tail))
            if part == run or (not self._model.lists_katakana(run) and self._is_one_word(part)):
                corrections += [
                    Correction((*head, change.word, *tail), change)
                    for change in self._corrections(part)
                    if part != run or not self._is_good_usage(run, change.word.surface)
                ]
        return divisions, corrections

    def _is_good_usage(self, run: str, other: str) -> bool:
        """A dictionary's compound does not overrule its words' usage: ホストコンピュータ stays."""
        own, theirs = ([w.surface for w in self._splitter.split(one)] for one in (run, other))
        use = shipped_usage().of
        return len(own) == len(theirs) > 1 and all(
            one == two
            or use(one).frequency > use(two).frequency + _CLEARLY_COMMONER
            or (loanwords.differ_at_end(one, two) and self._judge.are_both_good(one, two))
            for one, two in zip(own, theirs, strict=True)
        )

    def _is_one_word(self, part: str) -> bool:
        """Perhaps misspelled. Trying every stretch of a long compound would take seconds."""
        if len(part) > _LONGEST_WORD:
            return False
        counts = (self._model.modern_count(word.surface) for word in self._divided(part) or ())
        return len(part) <= _LONG or sum(count >= _MIN_COUNT for count in counts) < 2

    def _listed_compounds(self, run: str) -> list[tuple[tuple[Word, ...], float]]:
        lists = self._model.lists_katakana
        if len(run) < _LONG or lists(run) or shipped_usage().of(run).frequency:
            return []
        return [
            (words, cost + _LISTED_COMPOUND)
            for other, cost in loanwords.respellings(run)
            if lists(other) and not loanwords.differ_at_end(run, other)
            if not self._is_good_usage(run, other)
            if len(words := tuple(self._splitter.split(other))) > 1
        ]

    def _divided(self, text: str) -> tuple[Word, ...] | None:
        """The likeliest division into known words, if there is one."""
        best: dict[int, tuple[float, tuple[Word, ...]]] = {0: (0.0, ())}
        for start in range(len(text)):
            for end in range(start + 2, len(text) + 1) if start in best else ():
                piece = text[start:end]
                word = self._known(piece)
                if word and (len(piece) >= _MIN_PART or self._model.modern_count(piece) >= _COMMON):
                    cost, words = best[start]
                    path = cost + self._model.word_cost(word.number), (*words, word)
                    best[end] = min(path, best.get(end, path))
        return best[len(text)][1] if len(text) in best else None

    def _known(self, spelling: str) -> Word | None:
        if spelling not in self._spellings:
            return None
        number = self._model.numbers.get(spelling)
        return self._splitter.word(spelling) if number is None else Word(spelling, number)

    def _correct(self, spelling: str) -> list[Change]:
        return [
            Change(spelling, self._known(other) or self._splitter.word(other), cost)
            for other, cost in self._near(spelling).items()
            if other != spelling and not self._judge.are_both_good(spelling, other)
        ]

    def _near(self, spelling: str) -> dict[str, float]:
        """Known words that `spelling` may stand for, each with the cost of the change."""
        known, lemma = self._spellings, self._splitter.dictionary_entry(spelling)[0]
        number = self._model.numbers.get(lemma)
        usual = lemma if number is None else self._model.surfaces[self._model.lemma(number)]
        use = shipped_usage().of(spelling)
        listed = {*filter(all_katakana, (lemma, usual, use.standard))}
        costs: dict[str, float] = {}
        if not lemma and len(spelling) >= _LONG:
            costs = dict.fromkeys(known & loanwords.retypings(spelling), loanwords.TYPO)
        if use.frequency < _FAMILIAR:
            costs |= dict.fromkeys(known & loanwords.completions(spelling), loanwords.OMISSION)
        costs |= dict.fromkeys(listed, _MAX_CHANGE)
        for other, cost in loanwords.respellings(spelling):
            changes = [(other, cost)]
            if (
                cost <= _SMALL_CHANGE
                and other not in known
                and _MIN_PART < len(other) <= _LONGEST_WORD
            ):
                changes += [(last, cost + more) for last, more in loanwords.respellings(other)]
            for last, total in changes:
                is_known = last in known or last in listed
                if is_known and total < min(costs.get(last, inf), _MAX_CHANGE):
                    costs[last] = total
        return dict(sorted(costs.items()))

    @cached_property
    def _spellings(self) -> frozenset[str]:
        model = self._model
        counted = (
            surface
            for surface, count in zip(model.surfaces, model.counts, strict=True)
            if count >= _MIN_COUNT and "ァ" <= surface[0] <= "ヴ" and all_katakana(surface)
        )
        used = (one for one in shipped_usage().used(_RARE) if len(one) > _MIN_PART)
        return model.loanwords.union(counted, used)
