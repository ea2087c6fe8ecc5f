"""The generator for slips of kana-kanji conversion: 安全保証 for 安全保障."""

import json
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import pairwise
from math import log, log1p
from operator import mul
from typing import NamedTuple

from tenji_editor.base.paths import shipped
from tenji_editor.proofread.book import Book
from tenji_editor.proofread.lattice import Category, Edge
from tenji_editor.proofread.model import RARE_KANJI, STAND_INS, Model, Part
from tenji_editor.proofread.passage import Passage, Splitter, Word
from tenji_editor.proofread.rewriting import new_forms
from tenji_editor.translate.analysis.sounds import has_kanji

WEIGHTS_PATH = shipped("resources/proofread/homophones.json")

_USUAL_PAIR = 4
_MIN_SAVING = 0.5  # below this, only a listed compound makes up for the neighbours
_DOMINANT = 10
_DOMINANT_VERB = 30
_PER_LISTING = 15  # a compound in the dictionary is worth so many in the texts
_COMPANION_REACH = 12
_IN_COMPOUNDS = (Part.NOUN, Part.NAME, Part.AFFIX)


class Rival(NamedTuple):
    """A word that sounds like the words `first` to `stop`."""

    first: int
    stop: int
    word: Word
    saving: float  # by how much it makes the passage cheaper


class Clues(NamedTuple):
    """What the cost of a proposal is computed from, each with a mined weight."""

    constant: float
    found_rarity: float
    rival_rarity: float
    found_uncounted: float
    found_is_name: float
    rival_is_name: float
    beside_name: float
    is_two_words: float
    shares_kanji: float
    same_lemma: float
    in_compound: float
    found_in_known_compound: float
    rival_in_known_compound: float
    found_compound_count: float
    rival_compound_count: float
    found_listed: float
    rival_listed: float
    only_rival_listed: float
    found_unseen_sides: float
    rival_unseen_sides: float
    found_companions: float
    rival_companions: float
    found_in_book: float
    rival_in_book: float
    found_compound_in_book: float
    rival_compound_in_book: float
    rival_has_two_kanji: float
    found_is_dated: float
    rival_is_dated: float
    saving_outside_compound: float
    saving_for_rare_word: float


@cache
def shipped_weights() -> dict[str, list[float]]:
    groups = json.loads(WEIGHTS_PATH.read_text("utf-8"))
    return {group: [weights[name] for name in Clues._fields] for group, weights in groups.items()}


def group_of(word: Word, model: Model) -> str:
    """Each group of words has weights of its own."""
    if model.parts[word.number] == Part.VERB:
        return "verb"
    return "one kanji" if len(word.surface) == 1 else "noun"


class Homophones:
    def __init__(self, model: Model, splitter: Splitter) -> None:
        self._model = model
        self._splitter = splitter
        self._sounds: dict[str, list[str]] = {}
        self._rivals: dict[tuple[Word, ...], list[Word]] = {}

    def propose(self, passage: Passage, pair_counts: Sequence[int], book: Book) -> Iterator[Edge]:
        for rival in self.rivals(passage, pair_counts):
            weights = shipped_weights()[group_of(rival.word, self._model)]
            cost = sum(map(mul, weights, clues(passage, rival, book)))
            if dominance := _dominance(passage, rival):
                cost = min(cost, rival.saving - dominance)
            if rival.saving > cost:
                yield Edge(rival.first, rival.stop, (rival.word,), cost, Category.HOMOPHONE)

    def rivals(self, passage: Passage, pair_counts: Sequence[int]) -> Iterator[Rival]:
        words, numbers, cost = passage.words, passage.numbers, self._model.cost
        sounds = [self._sounds_of(word) for word in words]
        for first, readings in enumerate(sounds):
            if not readings:
                continue
            spans = []
            if words[first].spelling_cost or min(pair_counts[first - 1 : first + 1]) < _USUAL_PAIR:
                spans.append(first + 1)
            # The analyser divides a misspelled word: 差し示す is two words, and 指し示す one.
            if sounds[first + 1] and pair_counts[first] < 10 * _USUAL_PAIR:
                spans.append(first + 2)
            for stop in spans:
                if rivals := self._rivals_of(tuple(words[first:stop])):
                    before, after, own = (
                        numbers[first - 1],
                        numbers[stop],
                        passage.cost(first, stop),
                    )
                    in_compound = bool(sounds[first - 1] or sounds[stop])
                    for word in rivals:
                        saving = own - cost(before, word.number) - cost(word.number, after)
                        if saving > _MIN_SAVING or (
                            in_compound
                            and _listed_joints(self._model, (before, word.number, after))
                        ):
                            yield Rival(first, stop, word, saving)

    def _sounds_of(self, word: Word) -> list[str]:
        sounds = self._sounds.get(word.surface)
        if sounds is None:
            if word.number == RARE_KANJI:
                sounds = self._splitter.dictionary_entry(word.surface)[1].split()
            elif self._model.parts[word.number] == Part.NUMERAL:
                sounds = []
            else:
                sounds = self._model.readings(word.number)
            self._sounds[word.surface] = sounds
        return sounds

    def _rivals_of(self, found: tuple[Word, ...]) -> list[Word]:
        rivals = self._rivals.get(found)
        if rivals is None:
            surface = "".join(word.surface for word in found)
            sounds = [""]
            for word in found:
                sounds = [head + tail for head in sounds for tail in self._sounds_of(word)]
            numbers = dict.fromkeys(n for sound in sounds for n in self._model.homophones(sound))
            rivals = self._rivals[found] = [
                word
                for number in numbers
                if (word := Word(self._model.surfaces[number], number))
                if _may_be_mistaken(surface, word.surface, len(found))
                if len(found) > 1 or not self._is_other_spelling(found[0], word)
            ]
        return rivals

    def _is_other_spelling(self, found: Word, rival: Word) -> bool:
        """附属 is no error for 付属. But UniDic also unites 得河 with 徳川, and 差し示す."""
        model = self._model
        if model.parts[rival.number] == Part.NAME or _is_compound_verb(rival, model):
            return False
        return model.lemma(found.number) == model.lemma(rival.number)


def _is_compound_verb(word: Word, model: Model) -> bool:
    return model.parts[word.number] == Part.VERB and len(_kanji(word.surface)) > 1


def _kanji(surface: str) -> set[str]:
    return set(filter(has_kanji, surface)) - {"々"}


def _may_be_mistaken(found: str, rival: str, word_count: int) -> bool:
    """Not for other okurigana, kana in place of a kanji, or an old form: 行なう, 子ども, 文藝."""
    ours, theirs = (_kanji(surface.translate(new_forms())) for surface in (found, rival))
    if ours <= theirs or theirs <= ours:
        return False
    return word_count == 1 or bool(ours & theirs) or len(found) == len(rival) == 2


def best_companion(passage: Passage, first: int, stop: int, word: Word) -> tuple[float, Word]:
    """How strongly the words nearby call for `word`, and the one that calls most."""
    attraction, parts = passage.model.attraction, passage.model.parts
    nearby = (
        *passage.words[max(first - _COMPANION_REACH, 0) : first - 1],
        *passage.words[stop + 1 : stop + _COMPANION_REACH],
    )
    calls = sorted(
        (attraction(word.number, other.number), other)
        for other in set(nearby)
        if parts[other.number]
    )
    if not calls:
        return 0.0, word
    return calls[-1][0] + sum(call for call, _ in calls[-3:-1]) / 2, calls[-1][1]


def _dominance(passage: Passage, rival: Rival) -> float:
    """Above 0 where the rival makes an established compound and what is found hardly does."""
    model, word = passage.model, rival.word
    before, own, after = passage.numbers[rival.first - 1 : rival.first + 2]
    if _is_compound_verb(word, model):
        found = passage.surface(rival.first, rival.stop)
        ratio = model.counts[word.number] / (model.count(found) + 1)
        is_near = _kanji(found) & _kanji(word.surface)
        return 1.0 if is_near and ratio >= _DOMINANT_VERB else 0.0
    if rival.stop > rival.first + 1 or group_of(word, model) != "noun":
        return 0.0

    def standing(number: int) -> float:
        pairs = ((before, number, before), (number, after, after))
        return sum(
            model.neighbours.count(one, two) + _PER_LISTING * model.compounds.count(one, two) ** 0.5
            for one, two, side in pairs
            if min(one, two) >= len(STAND_INS) and model.parts[side] in _IN_COMPOUNDS
            # An affix such as 的 or 者 goes with almost anything.
            if model.parts[side] != Part.AFFIX or number == own
        )

    ratio = standing(word.number) / (standing(own) + 1)
    return log(ratio) if ratio >= _DOMINANT else 0.0


def _listed_joints(model: Model, numbers: Sequence[int]) -> int:
    return sum(model.compounds.find(*pair) >= 0 for pair in pairwise(numbers))


def _datedness(model: Model, word: Word) -> float:
    return log1p(model.counts[word.number]) - log1p(model.modern_counts[word.number])


def clues(passage: Passage, rival: Rival, book: Book) -> Clues:
    model, (first, stop, word, saving) = passage.model, rival
    parts, count = model.parts, model.neighbours.count
    found = passage.words[first:stop]
    rarest = max(found, key=lambda own: model.word_cost(own.number) + own.spelling_cost)
    found_rarity = sum(model.word_cost(own.number) + own.spelling_cost for own in found)
    before, after = passage.words[first - 1], passage.words[stop]
    is_verb = parts[word.number] == Part.VERB
    joins = [
        parts[side.number] == Part.VERB if is_verb else parts[side.number] in _IN_COMPOUNDS
        for side in (before, after)
    ]
    joins_known = [
        joined and side.number >= len(STAND_INS)
        for joined, side in zip(joins, (before, after), strict=True)
    ]
    found_counts = count(before.number, found[0].number), count(found[-1].number, after.number)
    rival_counts = count(before.number, word.number), count(word.number, after.number)
    found_pairs = (before.surface, found[0].surface), (found[-1].surface, after.surface)
    rival_pairs = (before.surface, word.surface), (word.surface, after.surface)
    rival_compound_count = sum(map(mul, joins_known, rival_counts))
    found_listed = _listed_joints(model, passage.numbers[first - 1 : stop + 1])
    rival_listed = _listed_joints(model, (before.number, word.number, after.number))
    in_compound = any(joins) or len(found) > 1
    surface = passage.surface(first, stop)
    return Clues(
        constant=1,
        found_rarity=found_rarity,
        rival_rarity=model.word_cost(word.number),
        found_uncounted=bool(rarest.spelling_cost),
        found_is_name=parts[rarest.number] == Part.NAME,
        rival_is_name=parts[word.number] == Part.NAME,
        beside_name=Part.NAME in (parts[before.number], parts[after.number]),
        is_two_words=len(found) > 1,
        shares_kanji=bool(_kanji(surface) & _kanji(word.surface)),
        same_lemma=model.lemma(rarest.number) == model.lemma(word.number),
        in_compound=in_compound,
        found_in_known_compound=not rarest.spelling_cost
        and any(map(mul, joins_known, found_counts)),
        rival_in_known_compound=rival_compound_count > 0,
        found_compound_count=log1p(sum(map(mul, joins_known, found_counts))),
        found_listed=found_listed,
        rival_listed=rival_listed,
        only_rival_listed=bool(rival_listed and not found_listed),
        rival_compound_count=log1p(rival_compound_count),
        found_unseen_sides=found_counts.count(0),
        rival_unseen_sides=rival_counts.count(0),
        found_companions=best_companion(passage, first, stop, rarest)[0],
        rival_companions=best_companion(passage, first, stop, word)[0],
        found_in_book=min(book.familiarity(own, besides=1) for own in found),
        rival_in_book=book.familiarity(word),
        found_compound_in_book=any(map(mul, joins, (book.pairs[p] - 1 for p in found_pairs))),
        rival_compound_in_book=any(map(mul, joins, (book.pairs[p] for p in rival_pairs))),
        rival_has_two_kanji=len(_kanji(word.surface)) > 1,
        found_is_dated=_datedness(model, rarest),
        rival_is_dated=_datedness(model, word),
        saving_outside_compound=saving * (not in_compound),
        saving_for_rare_word=saving * (found_rarity > 13),
    )
