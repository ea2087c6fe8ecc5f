"""What the spacing rules see of a token: its braille spelling, its kind and its length."""

import re
from dataclasses import dataclass
from enum import IntEnum, auto
from typing import NamedTuple

from tenji_editor.braille import count_morae
from tenji_editor.translate.analysis.tokens import Entry
from tenji_editor.translate.words import Doubt


class Kind(IntEnum):
    EDGE = 0  # beyond either end of the paragraph
    PARTICLE = auto()
    AUXILIARY = auto()
    NOUN = auto()  # 形状詞 too
    PRONOUN = auto()
    PREFIX = auto()
    SUFFIX = auto()
    VERB = auto()
    ADJECTIVE = auto()
    ADVERB = auto()
    DETERMINER = auto()  # 連体詞
    INTERJECTION = auto()  # conjunctions too
    NUMBER = auto()
    COUNTER = auto()
    NATIVE_NUMBER = auto()  # with its counter: ふたり
    LETTERS = auto()  # words, abbreviations and %
    ADDRESS = auto()
    TAIL = auto()  # ー, っ and small kana that draw out the word before
    STOP = auto()
    EXCLAMATION = auto()
    COMMA = auto()  # whatever takes one blank after it
    QUOTE = auto()  # opening
    BRACKET = auto()  # opening
    CLOSE = auto()
    LINE = auto()  # whatever takes a blank on both sides
    TIE = auto()  # whatever takes a blank on neither side
    SIGN = auto()  # leads what follows: # @ ※
    CELLS = auto()


@dataclass(slots=True, eq=False)
class Morpheme:
    kind: Kind
    kana: str  # in braille spelling
    entry: Entry
    surface: str
    lemma: str
    morae: int
    long: bool  # enough to stand alone in a compound
    rescan: bool = False  # the scanners must look at it
    fuses: str = ""  # the letters that can follow it in a fused word


class Piece(NamedTuple):
    """What a scanner puts in the place of tokens."""

    start: int
    end: int
    morpheme: Morpheme
    doubt: Doubt | None = None
    rule: str = ""  # decides the gap before it, instead of the rules


_KINDS = {
    "助詞": Kind.PARTICLE,
    "助動詞": Kind.AUXILIARY,
    "代名詞": Kind.PRONOUN,
    "接頭辞": Kind.PREFIX,
    "接尾辞": Kind.SUFFIX,
    "動詞": Kind.VERB,
    "形容詞": Kind.ADJECTIVE,
    "副詞": Kind.ADVERB,
    "連体詞": Kind.DETERMINER,
    "感動詞": Kind.INTERJECTION,
    "接続詞": Kind.INTERJECTION,
}
KANJI = re.compile("[一-鿿㐀-䶿々〆\U00020000-\U0003ffff]")


def of_entry(entry: Entry, kana: str) -> Morpheme:
    kind = _KINDS.get(entry.pos1, Kind.NOUN)
    if entry.pos2 == "助動詞語幹" or (kind is Kind.SUFFIX and entry.form):
        kind = Kind.AUXILIARY  # ようだ and にくい alike join a word, and inflect
    if kana[:1] in ("ん", "っ", "ー") and kind not in (Kind.PARTICLE, Kind.AUXILIARY, Kind.SUFFIX):
        kind = Kind.TAIL  # no word starts so
    morae = count_morae(kana)
    long = morae >= 3 or (
        morae == 2
        and entry.origin in ("漢", "固")
        and (entry.pos2 == "固有名詞" or _has_two_kanji(entry.lemma or entry.surface))
    )
    return Morpheme(kind, kana, entry, entry.surface, entry.lemma, morae, long)


def _has_two_kanji(word: str) -> bool:
    return bool(KANJI.match(word) and KANJI.match(word, 1))


def made(kind: Kind, surface: str, kana: str, origin: str = "", long: bool = False) -> Morpheme:
    """A morpheme that no dictionary holds: a number, a symbol, a part of a longer word."""
    entry = Entry(surface, "", "", "", "", "", surface, kana, "", origin)
    morae = count_morae(kana)
    return Morpheme(kind, kana, entry, surface, surface, morae, long or morae >= 3)


EDGE = made(Kind.EDGE, "", "")
