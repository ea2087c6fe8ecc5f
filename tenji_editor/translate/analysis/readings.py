"""Settles the reading of each token that no person has settled, and says where it is unsure."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from tenji_editor.translate.analysis.context_model import WordModel, model_of
from tenji_editor.translate.analysis.context_rules import Rule, rules_for
from tenji_editor.translate.analysis.grammar import Grammar
from tenji_editor.translate.analysis.kanji import likely_readings
from tenji_editor.translate.analysis.lattice import SENTENCE_EDGE
from tenji_editor.translate.analysis.sounds import HIRAGANA, has_kanji, unvoiced
from tenji_editor.translate.analysis.tokens import Entry, Token
from tenji_editor.translate.dictionaries.entries import PartOfSpeech
from tenji_editor.translate.words import Doubt

_SURE = 0.96  # a reading less likely than this gets a doubt
_SURE_WITH_RULE = 0.6
_UNCOMMON = 6000
_ENOUGH_TO_CHANGE = 0.55
_RARE_PLACE = 6500  # in MeCab's units
_CLOSE_RIVAL = 3000


class _Plan(NamedTuple):
    """What is to be done wherever an entry stands."""

    rules: tuple[tuple[Rule, str], ...]  # each with the reading of the whole token
    model: WordModel | None
    doubt: Doubt | None
    lone_kanji: bool
    has_rival: bool  # another common word is spelled so, and no model tells them apart


class Reader:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._lexicon = grammar.lexicon
        self._plan = lru_cache(maxsize=20_000)(self._make_plan)

    def read(self, text: str, tokens: list[Token]) -> None:
        changes = []
        previous_lone = -2
        for at, plan in enumerate(map(self._plan, [token.entry for token in tokens])):
            if plan is None or (token := tokens[at]).pinned:
                continue
            token.doubt = plan.doubt
            kana, sure = self._choose(text, tokens, at, plan)
            if kana != token.entry.kana:
                changes.append((token, self.entry_reading(tokens, at, kana), sure))
            elif not sure:
                token.doubt = token.doubt or Doubt.SEVERAL_READINGS
            if plan.lone_kanji:
                if previous_lone == at - 1 and _look_like_one_word(tokens[at - 1], token):
                    tokens[at - 1].doubt = tokens[at - 1].doubt or Doubt.UNKNOWN_WORD
                    token.doubt = token.doubt or Doubt.UNKNOWN_WORD
                previous_lone = at
        # Only now, since the model learned from neighbours as MeCab leaves them.
        for token, entry, sure in changes:
            token.entry = entry
            token.doubt = self._own_doubt(entry) or (None if sure else Doubt.SEVERAL_READINGS)
        for token in tokens:
            if token.doubt is Doubt.UNKNOWN_WORD:
                token.entry = self._guessed(token.entry)

    def entry_reading(self, tokens: list[Token], at: int, kana: str) -> Entry:
        """The entry with that reading which fits the place best."""
        own = tokens[at].entry
        before = tokens[at - 1].entry.right_id if at else SENTENCE_EDGE
        after = tokens[at + 1].entry.left_id if at + 1 < len(tokens) else SENTENCE_EDGE
        words = [w for w in self._lexicon.lookup(own.surface) if len(w.entries) == 1]
        words = [
            w for w in words if unvoiced(w.kana) == unvoiced(kana) and w.entries[0].pos1 != "記号"
        ]
        if not words:
            is_name_or_symbol = own.pos2 == "固有名詞" or own.pos1 == "記号"
            model = self._grammar.model(PartOfSpeech.NOUN) if is_name_or_symbol else own
            return self._grammar.coin(model, own.surface, kana)
        best = min(
            words,
            key=lambda word: (
                word.entries[0].pos2 == "固有名詞" != own.pos2,
                word.kana != kana,
                self._lexicon.cost_between(before, word, after),
            ),
        )
        return self._grammar.coin(best.entries[0], own.surface, kana)

    def _choose(self, text: str, tokens: list[Token], at: int, plan: _Plan) -> tuple[str, bool]:
        """The reading, and whether it is sure."""
        own = tokens[at].entry.kana
        # A counter's sound follows from its number, which the model has not seen.
        model = None if at and tokens[at - 1].entry.pos2 == "数詞" else plan.model
        for rule, kana in plan.rules:
            if rule.applies(text, tokens, at):
                if rule.doubtful or not model or rule.is_default or kana not in model.readings:
                    return kana, not rule.doubtful
                probability = model.probabilities(tokens, at)[model.readings.index(kana)]
                return kana, probability >= _SURE_WITH_RULE
        if model is None:
            return own, not plan.has_rival
        probabilities = model.probabilities(tokens, at)
        best = max(probabilities)
        return model.readings[
            probabilities.index(best)
        ] if best >= _ENOUGH_TO_CHANGE else own, best >= _SURE

    def _make_plan(self, entry: Entry) -> _Plan | None:
        if not has_kanji(entry.surface) or entry.pos2 == "数詞":
            return None
        doubt = self._own_doubt(entry)
        if entry.settled or not entry.kana:
            return _Plan((), None, doubt, False, False) if doubt else None
        model = model_of(entry.surface)
        if model and entry.kana not in model.readings:
            model, doubt = None, doubt or Doubt.SEVERAL_READINGS
        rules = tuple(self._usable_rules(entry))
        lone_kanji = len(entry.surface) == 1 and not entry.conjugation
        plan = _Plan(rules, model, doubt, lone_kanji, not model and self._has_rival(entry))
        return plan if any(plan) else None

    def _has_rival(self, entry: Entry) -> bool:
        if entry.cost < _UNCOMMON or entry.conjugation or "助数詞" in entry.pos2 + entry.pos3:
            return False  # a common word without a model has never been seen read otherwise
        return any(
            unvoiced(word.kana) != unvoiced(entry.kana)
            and word.cost < entry.cost + _CLOSE_RIVAL
            and word.entries[0].pos2 == entry.pos2
            for word in self._lexicon.lookup(entry.surface)
        )

    def _usable_rules(self, entry: Entry) -> Iterator[tuple[Rule, str]]:
        ending = entry.surface[len(entry.surface.rstrip(HIRAGANA)) :]
        for rule in rules_for(entry):
            kana = rule.reading + ending
            if entry.conjugation and all(
                w.kana != kana for w in self._lexicon.lookup(entry.surface)
            ):
                continue  # 開け may be あけ or ひらけ, but 開か is never あけか
            if entry.conjugation and kana != entry.kana and unvoiced(kana) == entry.kana:
                continue  # 連濁 is for the noun 離れ, not for the verb
            if not (rule.is_default and entry.pos3 == "人名" and len(entry.surface) == 1):
                yield rule, kana

    def _own_doubt(self, entry: Entry) -> Doubt | None:
        if not entry.kana or entry.pos1 == "記号":
            return Doubt.UNKNOWN_WORD
        if entry.pos2 != "固有名詞" or entry.pos4 == "国":
            return None
        if entry.pos3 == "人名" or entry.cost > _RARE_PLACE:
            return Doubt.NAME
        rivals = self._lexicon.lookup(entry.surface)
        is_ambiguous = any(
            w.kana != entry.kana and w.cost < entry.cost + _CLOSE_RIVAL for w in rivals
        )
        return Doubt.NAME if is_ambiguous else None

    def _guessed(self, entry: Entry) -> Entry:
        """An unknown word becomes a noun, read as Chinese words are."""
        if entry.kana and entry.pos1 != "記号":
            return entry
        sounds = [entry.kana] if entry.kana else likely_readings(entry.surface)
        if not all(sounds):
            return entry
        noun = self._grammar.coin(
            self._grammar.model(PartOfSpeech.NOUN), entry.surface, "".join(sounds)
        )
        return replace(noun, known=False)


def _look_like_one_word(first: Token, second: Token) -> bool:
    """Two lone kanji in a row are mostly a word that the dictionary lacks."""
    return (
        first.end == second.start
        and first.entry.pos1 in ("名詞", "記号", "接頭辞")
        and second.entry.pos1 in ("名詞", "記号", "接尾辞")
        and "助数詞" not in first.entry.pos3
        and first.entry.pos3 != "副詞可能"
    )
