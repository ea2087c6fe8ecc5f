"""Idioms and other words that are not read as their morphemes are: 七面鳥, 一石二鳥."""

import re
from bisect import bisect_left
from collections.abc import Sequence
from functools import cache
from operator import attrgetter

from tenji_editor.translate.analysis.tokens import Token
from tenji_editor.translate.lists import lines
from tenji_editor.translate.morphemes import Kind, Piece, made
from tenji_editor.translate.rules.given import DIVIDED
from tenji_editor.translate.words import Doubt

_START = attrgetter("start")
_LONGEST = 10
# Three characters from each kanji on. The class is written as what it lacks, which compiles faster.
starts_in = re.compile("(?=([^\0-\u4dff]..))").findall


@cache
def table() -> dict[str, str]:
    """A word's first three characters → the rows of the words that start so."""
    found: dict[str, str] = {}
    for row in (*lines("idioms.tsv"), *lines("set-words.tsv")):
        start = row.replace(" ", "", 2)[:3]
        found[start] = f"{found[start]}\n{row}" if start in found else row
    return found


def find_set_words(text: str, tokens: Sequence[Token]) -> dict[int, list[Piece]]:
    """The pieces of each such word, by the index of its first token."""
    rows = table()
    starts = rows.keys() & starts_in(text)
    if not starts:
        return {}
    found = {}
    for index, token in enumerate(tokens):
        if (start := text[token.start : token.start + 3]) in starts:
            fitting = [row for row in rows[start].split("\n") if _fits(row, text, tokens, index)]
            if fitting:
                found[index] = _pieces(
                    max(fitting, key=lambda row: len(_spelling(row))), token.start
                )
    return found


def _spelling(row: str) -> str:
    return row.partition("\t")[0].replace(" ", "")


def _fits(row: str, text: str, tokens: Sequence[Token], index: int) -> bool:
    """Whether whole tokens spell it, none of them read by a person or part of something longer."""
    spelling, start = _spelling(row), tokens[index].start
    if not text.startswith(spelling, start):
        return False
    end = start + len(spelling)
    stop = bisect_left(tokens, end, index, min(index + _LONGEST, len(tokens)), key=_START)
    if tokens[stop - 1].end != end or any(token.pinned for token in tokens[index:stop]):
        return False
    before = tokens[index - 1] if index and tokens[index - 1].end == start else None
    if before is None:
        return True
    in_listed_word = before.entry.settled and tokens[index].entry.settled
    return not (in_listed_word or before.entry.pos2 == "数詞" or before.entry.pos4 == "姓")


def _pieces(row: str, start: int) -> list[Piece]:
    pieces: list[Piece] = []
    for printed, kana in zip(*map(str.split, row.split("\t")), strict=True):
        doubt = Doubt.NUMBER if any(map(str.isdigit, kana)) else None
        word = made(Kind.NOUN, printed, kana, long=True)
        pieces.append(
            Piece(start, start + len(printed), word, doubt, DIVIDED.name if pieces else "")
        )
        start += len(printed)
    return pieces
