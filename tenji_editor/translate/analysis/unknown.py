"""Likely readings for kanji that the dictionaries leave without a word."""

from dataclasses import replace

from tenji_editor.translate.analysis.grammar import Grammar
from tenji_editor.translate.analysis.kanji import given_name_reading, likely_readings
from tenji_editor.translate.analysis.tokens import Entry, Token
from tenji_editor.translate.dictionaries.entries import PartOfSpeech
from tenji_editor.translate.words import Doubt

# Kanji that follow a name without being part of it.
_AFTER_NAMES = frozenset(
    "氏家様君殿公卿翁達等側派軍邸宅宛作著訳編画伝役似流党門像展賞論説集蔵的方組社城藩領記"
)
_PRODUCTIVE_SUFFIXES = frozenset("的性化用中内外間後前上下側別毎等達共状型式製系風感法論者家屋")
_OBSCURE = 9000  # in MeCab's units


class Guesser:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar

    def read_alone(self, entry: Entry, before: str) -> Entry:
        """An unknown word becomes a noun, read as Chinese words are."""
        sounds = [entry.kana] if entry.kana else likely_readings(_unabridged(entry.surface, before))
        if not all(sounds):
            return entry
        return self._coined(PartOfSpeech.NOUN, entry.surface, "".join(sounds))

    def join_pair(self, tokens: list[Token], at: int, may_change: bool) -> bool:
        """Two lone kanji in a row, from `at`, are mostly one word that the dictionaries lack.

        They get a doubt, or become one token, in which case this returns True.
        """
        first, second = tokens[at : at + 2]
        before = tokens[at - 1] if at and tokens[at - 1].end == first.start else None
        if first.end != second.start or (before and before.entry.pos2 == "数詞"):
            return False
        word = first.entry.surface + second.entry.surface
        if before and _is_given_name(before.entry, first.entry, second.entry):
            kind, doubt, kana = PartOfSpeech.GIVEN_NAME, Doubt.NAME, given_name_reading(word)
        elif may_change and (listed := self._listed_noun(first.entry, second.entry)):
            tokens[at : at + 2] = [Token(first.start, second.end, listed, Doubt.SEVERAL_READINGS)]
            return True
        elif _look_like_one_word(first.entry, second.entry):
            full = _unabridged(word, before.entry.surface if before else "")
            sounds = likely_readings(full) if _is_chinese_word(first.entry, second.entry) else [""]
            kind, doubt = PartOfSpeech.NOUN, Doubt.UNKNOWN_WORD
            kana = "".join(sounds) if all(sounds) and may_change else None
        else:
            return False
        if kana:
            tokens[at : at + 2] = [
                Token(first.start, second.end, self._coined(kind, word, kana), doubt)
            ]
        elif may_change:
            first.doubt, second.doubt = first.doubt or doubt, second.doubt or doubt
        return bool(kana)

    def _listed_noun(self, first: Entry, second: Entry) -> Entry | None:
        """MeCab sometimes prefers two common kanji to the word they spell: 初 and 代 to 初代."""
        if first.pos1 not in ("名詞", "接頭辞") or first.pos3 in ("人名", "副詞可能"):
            return None
        words = self._grammar.lexicon.lookup(first.surface + second.surface)
        nouns = [
            w.entries[0] for w in words if len(w.entries) == 1 and w.entries[0].pos2 == "普通名詞"
        ]
        usable = [noun for noun in nouns if not noun.voiced and noun.cost < _OBSCURE]
        return min(usable, key=lambda noun: noun.cost, default=None)

    def _coined(self, kind: PartOfSpeech, surface: str, kana: str) -> Entry:
        return replace(self._grammar.coin(self._grammar.model(kind), surface, kana), known=False)


def _unabridged(word: str, before: str) -> str:
    """The 々義 of 民主々義 is 主義."""
    return before[-1] + word[1:] if word[0] == "々" and before else word


def _is_given_name(before: Entry, first: Entry, second: Entry) -> bool:
    return (
        before.pos4 == "姓"
        and len(before.surface) > 1
        and _AFTER_NAMES.isdisjoint((first.surface, second.surface))
        and "名" in (first.pos4, second.pos4)
    )


def _look_like_one_word(first: Entry, second: Entry) -> bool:
    return (
        (first.pos1 in ("名詞", "記号", "接頭辞") or not first.kana)
        and (second.pos1 in ("名詞", "記号", "接尾辞") or not second.kana)
        and first.pos3 != "副詞可能"
        and second.surface not in _PRODUCTIVE_SUFFIXES
        and not (first.pos3 == "人名" and second.surface in _AFTER_NAMES)
        and not (first.origin == second.origin == "漢" and first.pos1 == "接頭辞")
    )


def _is_chinese_word(first: Entry, second: Entry) -> bool:
    """A word seldom mixes a native reading with a Chinese one: 南軍 is not みなみぐん."""
    if any(entry.pos1 == "記号" or not entry.known for entry in (first, second)):
        return True
    if first.pos3 == "人名":
        return first.pos4 == "名" and second.origin == "漢"
    return first.pos1 == second.pos1 == "名詞" and {first.origin, second.origin} == {"和", "漢"}
