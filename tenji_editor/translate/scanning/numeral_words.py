"""Dictionary words that hold a numeral: digits where it still counts, kana where it has faded."""

import re
from dataclasses import replace

from tenji_editor.translate.analysis.tokens import Entry, Token
from tenji_editor.translate.lists import readings, words
from tenji_editor.translate.morphemes import Kind, Morpheme, Piece, made
from tenji_editor.translate.scanning.numbers import scan_number
from tenji_editor.translate.scanning.numerals import with_digits
from tenji_editor.translate.scanning.site import Site
from tenji_editor.translate.words import Doubt

_HAS_NUMERAL = re.compile("[一二三四五六七八九十百千]")
_COUNTS_AS_A_RULE = re.compile("[二三四五六七八九]|第")


def is_numeral_word(entry: Entry) -> bool:
    surface = entry.surface
    if entry.pos2 == "数詞":
        return surface == "いち"
    return bool(_HAS_NUMERAL.search(surface)) or surface in readings("numbers-in-kana")


def scan_numeral_word(site: Site, token: Token, morpheme: Morpheme) -> list[Piece]:
    """一流 → 1りゅー, but 一緒 → いっしょ. Empty when the word stays as it is."""
    entry = token.entry
    surface = entry.surface
    if kana := readings("numbers-in-kana").get(surface):
        return [Piece(token.start, token.end, _in_digits(morpheme, kana))]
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
    elif surface in words("counted-words") and (site.previous.kind is not Kind.NUMBER):
        return scan_number(site, token.start)
    listed = surface in words("digit-words")
    is_name = entry.pos2 == "固有名詞"
    counts = _COUNTS_AS_A_RULE.match(surface) and entry.pos1 == "名詞" and len(surface) > 1
    if listed and entry.pos3 == "人名" and not re.fullmatch(".世", surface):
        listed = False
    counts = counts and not is_name and surface not in words("kana-words")
    if (listed or counts) and (digits := with_digits(surface, morpheme.kana)):
        doubt = doubt or (None if listed else Doubt.NUMBER)
        return [Piece(token.start, token.end, _in_digits(morpheme, digits), doubt)]
    return [Piece(token.start, token.end, morpheme, doubt)] if doubt else []


def _in_digits(morpheme: Morpheme, kana: str) -> Morpheme:
    return replace(morpheme, kana=kana, long=True)
