"""A reading in brackets, 剥奪(はくだつ) or 剥奪《はくだつ》, is ruby: the word is read once."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

from tenji_editor.document.model import Paragraph
from tenji_editor.formats.assembly import KANJI, AngleBrackets, without
from tenji_editor.translate.pins import ReadingPin
from tenji_editor.translate.ruby import split_ruby

if TYPE_CHECKING:
    from tenji_editor.translate.analysis.alignment import Aligner

_ROUND = " ?[(（]([ぁ-ゖァ-ヺー]{1,32}(?:[ \u3000・][ぁ-ゖァ-ヺー]{1,24})?)[)）]"
_LONGEST_WORD = 16
_LONGEST_GUESS = 4


class _Reading(NamedTuple):
    pin: ReadingPin
    marks: tuple[tuple[int, int], ...]  # the spans that leave the text


def read_once(paragraph: Paragraph, angle_brackets: AngleBrackets) -> Paragraph:
    if angle_brackets is not AngleBrackets.TEXT and "《" in paragraph.source:
        is_sure = angle_brackets is AngleBrackets.RUBY
        paragraph = _pinned(paragraph, _in_angle_brackets(paragraph.source, is_sure))
    if "（" in paragraph.source or "(" in paragraph.source:
        paragraph = _pinned(paragraph, _in_round_brackets(paragraph.source))
    return paragraph


def _pinned(paragraph: Paragraph, readings: Iterator[_Reading]) -> Paragraph:
    pins = [pin for pin in paragraph.pins if isinstance(pin, ReadingPin)]
    ends = [pin.end for pin in pins]
    spans: list[tuple[int, int]] = []
    for pin, marks in readings:
        following = bisect_right(ends, min(pin.start, marks[0][0]))
        if following == len(ends) or pins[following].start >= marks[-1][1]:  # clear of real ruby
            pins.append(pin)
            spans += marks
    if not spans:
        return paragraph
    return without(replace(paragraph, pins=tuple(sorted(pins, key=lambda pin: pin.start))), spans)


def _in_angle_brackets(source: str, is_sure: bool) -> Iterator[_Reading]:
    text, pins = split_ruby(source)
    shift = 0
    for pin in pins:
        has_bar = source[pin.start + shift] != text[pin.start]
        shift += has_bar
        start, end = pin.start + shift, pin.end + shift
        closing = source.index("》", end) + 1
        shift += closing - end
        if has_bar:
            yield _Reading(replace(pin, start=start, end=end), ((start - 1, start), (end, closing)))
        elif length := end - start if is_sure else _word_length(source, end, pin.reading):
            yield _Reading(replace(pin, start=end - length, end=end), ((end, closing),))


def _in_round_brackets(source: str) -> Iterator[_Reading]:
    for bracketed in re.finditer(_ROUND, source):
        end, reading = bracketed.start(), re.sub("[\u3000・]", " ", bracketed[1])
        if length := _word_length(source, end, reading):
            yield _Reading(ReadingPin(end - length, end, reading, ruby=True), (bracketed.span(),))


def _word_length(source: str, end: int, reading: str) -> int:
    """How many characters before `end` the dictionary can read so: none in 彼（あに）."""
    before = source[max(0, end - _LONGEST_WORD) : end]
    word = re.search(f"[{KANJI}ぁ-ゖァ-ヺー \u3000]*$", before)
    if not word or not re.search(f"[{KANJI}]", word[0]) or re.fullmatch("[ァ-ヺ]", reading):
        return 0  # （ア） numbers an item
    from tenji_editor.translate.analysis.sounds import hiragana

    before, kana = word[0], hiragana(reading.replace(" ", ""))
    at_kanji = [kanji.start() for kanji in re.finditer(f"[{KANJI}]", before)]
    at_kana = [at for at in range(at_kanji[-1]) if hiragana(before[at]) == kana[0]]
    for start in (*at_kanji, *at_kana):
        surface = "".join(before[start:].split())
        # One letter fits the last kanji of a longer word by chance: 場合（あ）.
        if len(surface) > len(kana) or (len(kana) == 1 and start - 1 in at_kanji):
            continue
        if not any(piece.guessed for piece in _aligner().align(surface, kana)):
            return len(before) - start
    # A name may have one kanji with a reading of its own: 宮崎駿（みやざきはやお）.
    name = re.search(f"[{KANJI}]{{2,}}$", before)
    if name and not re.search("[ァ-ヺ]", reading) and len(name[0]) <= len(kana):
        guessed = [piece for piece in _aligner().align(name[0], kana) if piece.guessed]
        if [piece.length for piece in guessed] == [1] and guessed[0].letters <= _LONGEST_GUESS:
            return len(name[0])
    return 0


@cache
def _aligner() -> "Aligner":
    from tenji_editor.translate.analysis.alignment import Aligner
    from tenji_editor.translate.analysis.lexicon import shipped_lexicon

    return Aligner(shipped_lexicon())
