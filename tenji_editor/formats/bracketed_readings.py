"""A reading that the print gives in brackets, 剥奪(はくだつ), is ruby: the word is read once."""

import re
from bisect import bisect_right
from dataclasses import replace
from functools import cache
from typing import TYPE_CHECKING

from tenji_editor.document.model import Paragraph
from tenji_editor.formats.assembly import KANJI, without
from tenji_editor.translate.pins import ReadingPin

if TYPE_CHECKING:
    from tenji_editor.translate.analysis.alignment import Aligner

_BRACKETED = " ?[(（]([ぁ-ゖァ-ヺー]{1,24}(?:[ \u3000・][ぁ-ゖァ-ヺー]{1,24})?)[)）]"
_LONGEST_WORD = 12


def read_once(paragraph: Paragraph) -> Paragraph:
    """Only kana that the dictionary can explain as the word's reading go: 彼（あに） stays."""
    source = paragraph.source
    if "（" not in source and "(" not in source:
        return paragraph
    pins = [pin for pin in paragraph.pins if isinstance(pin, ReadingPin)]
    ends = [pin.end for pin in pins]
    spans = []
    for bracketed in re.finditer(_BRACKETED, source):
        end = bracketed.start()
        pinned = bisect_right(ends, bracketed.end())
        earliest = max(end - _LONGEST_WORD, ends[pinned - 1] if pinned else 0)
        reading = re.sub("[\u3000・]", " ", bracketed[1])
        if earliest < end and (length := _word_length(source[earliest:end], reading)):
            pins.append(ReadingPin(end - length, end, reading, ruby=True))
            spans.append(bracketed.span())
    if not spans:
        return paragraph
    return without(replace(paragraph, pins=tuple(sorted(pins, key=lambda pin: pin.start))), spans)


def _word_length(before: str, reading: str) -> int:
    """How many of the last characters of `before` are read as `reading`."""
    from tenji_editor.translate.analysis.sounds import hiragana

    word = re.search(f"[{KANJI}][{KANJI}ぁ-ゖヶケノ \u3000]*$", before)
    if not word:
        return 0
    kana = hiragana(reading.replace(" ", ""))
    for start in range(word.start(), len(before)):
        surface = "".join(before[start:].split())
        if re.match(f"[{KANJI}]", before[start]) and len(surface) <= len(kana):
            pieces = _aligner().align(surface, kana)
            if not any(piece.guessed for piece in pieces):
                return len(before) - start
    return 0


@cache
def _aligner() -> "Aligner":
    from tenji_editor.translate.analysis.alignment import Aligner
    from tenji_editor.translate.analysis.lexicon import shipped_lexicon

    return Aligner(shipped_lexicon())
