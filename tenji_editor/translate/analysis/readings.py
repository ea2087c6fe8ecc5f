"""Settles the reading of each token that no person has settled, and says where it is unsure."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import compress, count
from operator import attrgetter
from typing import NamedTuple

from tenji_editor.translate.analysis.context_model import WordModel, model_of, stands_alone
from tenji_editor.translate.analysis.context_rules import (
    Rule,
    is_heteronym,
    parse_rule,
    rule_lines,
    rules_for,
)
from tenji_editor.translate.analysis.grammar import Grammar
from tenji_editor.translate.analysis.lattice import SENTENCE_EDGE
from tenji_editor.translate.analysis.sounds import HIRAGANA, has_kanji, unvoiced
from tenji_editor.translate.analysis.tokens import Entry, Token
from tenji_editor.translate.analysis.unknown import Guesser
from tenji_editor.translate.dictionaries.entries import PartOfSpeech
from tenji_editor.translate.words import Doubt

_SURE = 0.95  # a reading less likely than this gets a doubt
_SURE_OF_KANJI = 0.997
_SURE_OF_HETERONYM = 0.998
_SURE_WITH_RULE = 0.98
_ENOUGH_TO_CHANGE = 0.55
_UNCOMMON, _RARE_PLACE, _CLOSE_RIVAL = 6000, 6000, 3000  # in MeCab's units
_DRAWLED_ENDINGS = ("きい", "じい", "ちい", "みい", "りい", "びい", "え")
_BEFORE_TE, _ALWAYS = parse_rule("- >て|た"), parse_rule("-")
_AFTER_A_PAUSE = parse_rule("- <@particle|@edge|@clause|@adjective|な|この|その|あの")
_ENTRY = attrgetter("entry")


class _Plan(NamedTuple):
    """What is to be done wherever an entry stands."""

    doubt: Doubt | None = None
    rules: tuple[tuple[Rule, str], ...] = ()  # each with the reading of the whole token
    model: WordModel | None = None
    lone_kanji: bool = False
    unsure: bool = False  # unless a rule settles it
    trusted_alone: bool = False


class _Choice(NamedTuple):
    kana: str
    sure: bool
    by_rule: bool = False


class Reader:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._lexicon = grammar.lexicon
        self._guesser = Guesser(grammar)
        self._plan = lru_cache(maxsize=20_000)(self._make_plan)
        self._entry_reading = lru_cache(maxsize=2048)(self._best_entry)

    def read(self, text: str, tokens: list[Token]) -> None:
        changes = []
        lone: dict[int, bool] = {}  # whether a rule has settled the lone kanji at each place
        unknown = []
        plans = list(map(self._plan, map(_ENTRY, tokens)))
        for at in compress(count(), plans):
            token, plan = tokens[at], plans[at]
            if token.pinned or plan is None:
                continue
            token.doubt = plan.doubt
            kana, sure, by_rule = self._choose(text, tokens, at, plan)
            if kana != token.entry.kana:
                before = tokens[at - 1].entry.right_id if at else SENTENCE_EDGE
                after = tokens[at + 1].entry.left_id if at + 1 < len(tokens) else SENTENCE_EDGE
                changes.append((token, self._entry_reading(token.entry, kana, before, after), sure))
            elif plan.doubt is Doubt.UNKNOWN_WORD:
                unknown.append(token)
            elif not sure:
                token.doubt = token.doubt or Doubt.SEVERAL_READINGS
            if plan.lone_kanji:
                if not by_rule and _is_native_in_compound(tokens, at):
                    token.doubt = token.doubt or Doubt.SEVERAL_READINGS
                lone[at] = by_rule and sure
        # Only now, since the model learned from neighbours as MeCab leaves them.
        for token, entry, sure in changes:
            token.entry = entry
            token.doubt = self._own_doubt(entry) or (None if sure else Doubt.SEVERAL_READINGS)
        self._join_lone_kanji(tokens, lone)
        for token in unknown:
            token.entry = self._guesser.read_alone(token.entry, text[token.start - 1 : token.start])

    def _join_lone_kanji(self, tokens: list[Token], lone: dict[int, bool]) -> None:
        joined, free_from = 0, 0
        for at in lone:
            if at + 1 in lone and at >= free_from:
                may_change = not (lone[at] or lone[at + 1])
                if self._guesser.join_pair(tokens, at - joined, may_change):
                    joined, free_from = joined + 1, at + 2

    def _best_entry(self, own: Entry, kana: str, before: int, after: int) -> Entry:
        """The entry with that reading which fits best between those connection ids."""
        plain = unvoiced(kana)
        words = [
            word
            for word in self._lexicon.lookup(own.surface)
            if len(word.entries) == 1
            and word.entries[0].pos1 != "記号"
            and unvoiced(word.kana) == plain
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

    def _choose(self, text: str, tokens: list[Token], at: int, plan: _Plan) -> _Choice:
        own = tokens[at].entry.kana
        model = plan.model
        # A counter's sound follows from its number, which the model has not seen.
        previous = tokens[at - 1]
        counts = previous.entry.pos2 == "数詞" and previous.end == tokens[at].start
        if model and (counts or (plan.trusted_alone and stands_alone(tokens, at))):
            model = None
        for rule, kana in plan.rules:
            if rule.applies(text, tokens, at):
                sure = not rule.doubtful and not (rule.is_default and plan.unsure and not counts)
                if sure and model and rule.is_broad and kana in model.readings:
                    chance = model.probabilities(tokens, at)[model.readings.index(kana)]
                    sure = chance >= _SURE_WITH_RULE
                return _Choice(kana, sure, True)
        if model is None:
            return _Choice(own, counts or not plan.unsure)
        probabilities = model.probabilities(tokens, at)
        best = max(probabilities)
        kana = model.readings[probabilities.index(best)] if best >= _ENOUGH_TO_CHANGE else own
        needed = _SURE_OF_HETERONYM if plan.unsure else _SURE_OF_KANJI if plan.lone_kanji else _SURE
        return _Choice(kana, best >= needed)

    def _make_plan(self, entry: Entry) -> _Plan | None:
        if not has_kanji(entry.surface) or entry.pos2 == "数詞":
            return None
        doubt = self._own_doubt(entry)
        if entry.settled:
            return _Plan(doubt) if doubt else None
        lone_kanji = len(entry.surface) == 1 and not entry.conjugation
        if not entry.kana:
            return _Plan(doubt, lone_kanji=lone_kanji)
        model = model_of(entry.surface)
        may_have_rules = bool(entry.conjugation) or entry.voiced or entry.surface in rule_lines()
        rules = tuple(self._usable_rules(entry)) if may_have_rules else ()
        unsure = may_have_rules and is_heteronym(entry)
        if model is None:
            unsure = unsure or (not rules and self._has_rival(entry))
        elif entry.kana not in model.readings:
            model, unsure = None, unsure or not rules
        trusted = model is not None and entry.kana in model.trusted and not unsure
        plan = _Plan(doubt, rules, model, lone_kanji, unsure, trusted)
        return plan if any(plan) else None

    def _has_rival(self, entry: Entry) -> bool:
        if entry.cost < _UNCOMMON or entry.conjugation or "助数詞" in entry.pos2 + entry.pos3:
            return False  # a common word without a model has never been seen read otherwise
        return self._lexicon.has_homographs(entry.surface) and any(
            unvoiced(word.kana) != unvoiced(entry.kana)
            and word.cost < entry.cost + _CLOSE_RIVAL
            and word.entries[0].pos2 == entry.pos2
            for word in self._lexicon.lookup(entry.surface)
        )

    def _usable_rules(self, entry: Entry) -> Iterator[tuple[Rule, str]]:
        ending = entry.surface[len(entry.surface.rstrip(HIRAGANA)) :]
        for rule in rules_for(entry):
            kana = rule.reading + ending
            if entry.conjugation and unvoiced(kana) not in self._plain_readings(entry.surface):
                continue  # 開け may be あけ or ひらけ, but 開か is never あけか
            if entry.pos1 == "動詞" and kana != entry.kana and unvoiced(kana) == entry.kana:
                continue  # 連濁 is for the noun 離れ, not for the verb
            if not (rule.is_default and entry.pos3 == "人名" and len(entry.surface) == 1):
                yield rule, kana
        if entry.voiced:
            yield _AFTER_A_PAUSE, unvoiced(entry.kana)
        if _is_drawled(entry):
            words = (word.entries[0] for word in self._lexicon.lookup(entry.surface))
            standard = [
                e for e in words if e.lemma == entry.lemma and not (_is_drawled(e) or e.voiced)
            ]
            if standard:
                if entry.pos1 == "動詞":
                    yield _BEFORE_TE, entry.kana
                yield _ALWAYS, standard[0].kana

    def _plain_readings(self, surface: str) -> list[str]:
        return [unvoiced(word.kana) for word in self._lexicon.lookup(surface)]

    def _own_doubt(self, entry: Entry) -> Doubt | None:
        if not entry.kana or entry.pos1 == "記号":
            return Doubt.UNKNOWN_WORD
        if entry.pos2 != "固有名詞" or entry.pos4 == "国":
            # 連濁 is often a matter of usage (取引所 じょ or しょ), and it decides the spacing too.
            return Doubt.SEVERAL_READINGS if entry.voiced and not entry.conjugation else None
        if entry.pos3 == "人名" or entry.cost > _RARE_PLACE:
            return Doubt.NAME
        rivals = self._lexicon.lookup(entry.surface)
        is_ambiguous = any(
            w.kana != entry.kana and w.cost < entry.cost + _CLOSE_RIVAL for w in rivals
        )
        return Doubt.NAME if is_ambiguous else None


def _is_drawled(entry: Entry) -> bool:
    """UniDic also lists 不味い as まじい and 合う as おう, which the spelling would not show."""
    if entry.pos1 == "動詞":
        return entry.form == "連用形-ウ音便"
    is_adjective = entry.pos1 == "形容詞" and bool(has_kanji(entry.surface[-2:-1]))
    return is_adjective and entry.kana.endswith(_DRAWLED_ENDINGS)


def _is_native_in_compound(tokens: list[Token], at: int) -> bool:
    """A lone kanji beside a noun is as likely to take its Chinese reading, or to be voiced."""
    entry = tokens[at].entry
    is_plain_noun = entry.origin == "和" and entry.pos3 == "一般" and entry.pos1 == "名詞"
    return is_plain_noun and not stands_alone(tokens, at)
