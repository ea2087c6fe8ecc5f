"""Dictionary words that hold a numeral: digits where it still counts, kana where it has faded."""

import re
from dataclasses import replace

from tenji_editor.translate.analysis.tokens import Entry, Token
from tenji_editor.translate.lists import readings, words
from tenji_editor.translate.morphemes import Kind, Morpheme, Piece, made
from tenji_editor.translate.scanning.divisions import divide
from tenji_editor.translate.scanning.numbers import scan_number
from tenji_editor.translate.scanning.numerals import with_digits
from tenji_editor.translate.scanning.site import Site
from tenji_editor.translate.words import Doubt

_NUMERALS = re.compile("[一二三四五六七八九十百千]+")
TWO_NUMBERS = re.compile("([一二三四五六七八九十百][^一二三四五六七八九十百千]){2}")
_COUNTS_AS_A_RULE = re.compile("[二三四五六七八九]|第")


def is_numeral_word(entry: Entry) -> bool:
    surface = entry.surface
    if entry.pos2 == "数詞":
        return surface == "いち"
    return bool(_NUMERALS.search(surface)) or surface in readings("numbers-in-kana")


def counts(word: str) -> bool:
    """Whether the numeral of a common noun keeps its sense of quantity."""
    if word in words("digit-words"):
        return True
    return len(word) > 1 and bool(_COUNTS_AS_A_RULE.match(word)) and word not in words("kana-words")


def in_digits(whole: str, printed: str, kana: str) -> str:
    """One word of an idiom or compound. Two numbers set against each other both count."""
    numeral = _NUMERALS.match(printed)
    if numeral is None or not words("kana-words").isdisjoint((whole, printed)):
        return kana
    is_counted = counts(printed[: numeral.end() + 1]) or TWO_NUMBERS.fullmatch(whole)
    return (is_counted and with_digits(printed, kana)) or kana


def scan_numeral_word(site: Site, token: Token, morpheme: Morpheme) -> list[Piece]:
    """一流 → 1りゅー, but 一緒 → いっしょ. Empty when the word stays as it is."""
    entry = token.entry
    surface = entry.surface
    if kana := readings("numbers-in-kana").get(surface):
        return [Piece(token.start, token.end, _written(morpheme, kana))]
    if parts := divide(token, morpheme):
        return [_part_in_digits(part, entry) for part in parts]
    if surface == "いち":
        is_counted = site.text.startswith(("ど", "ばん", "度", "番"), token.end)
        return [Piece(token.start, token.end, made(Kind.NUMBER, surface, "1"))] * is_counted
    doubt = Doubt.NUMBER if surface in words("numbers-read-two-ways") else None
    if surface == "十分":
        is_time = site.previous.kind in (Kind.COUNTER, Kind.PREFIX) or re.match(
            "[間後前程]|ほど|[くぐ]らい|ばかり|おき|ごと|以[上内]|[もで]?(かか|経|た[っつ]|待)",
            site.text[token.end : token.end + 4],
        )
        if is_time:
            return scan_number(site, token.start)
    elif surface[1:] == "世" and "ァ" <= site.char(token.start - 1) <= "ー":
        return scan_number(site, token.start)  # ヘンリー一世, which the dictionary takes for a name
    elif surface in words("counted-words") and (site.previous.kind is not Kind.NUMBER):
        return scan_number(site, token.start)
    if site.previous.kind is Kind.NUMBER:
        return []  # 3三振: the number before it does the counting
    is_listed = surface in words("digit-words") and entry.pos3 != "人名"
    is_common_noun = entry.pos1 == "名詞" and entry.pos2 != "固有名詞"
    if (is_listed or (is_common_noun and counts(surface))) and (
        digits := with_digits(surface, morpheme.kana)
    ):
        doubt = doubt or (None if is_listed else Doubt.NUMBER)
        return [Piece(token.start, token.end, _written(morpheme, digits), doubt)]
    return [Piece(token.start, token.end, morpheme, doubt)] if doubt else []


def _part_in_digits(part: Piece, whole: Entry) -> Piece:
    morpheme = part.morpheme
    kana = in_digits(whole.surface, morpheme.surface, morpheme.kana)
    if kana == morpheme.kana or whole.pos2 == "固有名詞":
        return part
    return part._replace(morpheme=_written(morpheme, kana), doubt=Doubt.NUMBER)


def _written(morpheme: Morpheme, kana: str) -> Morpheme:
    return replace(morpheme, kana=kana, long=True)
