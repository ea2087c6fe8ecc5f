"""Choosing another reading for a word, and finding the word's other places in the book."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from tenji_editor.base.progress import Progress, no_progress
from tenji_editor.document.alignment import (
    is_letter_for_letter,
    kana_span,
    word_at,
)
from tenji_editor.document.edits import drafted, repinned, set_reading
from tenji_editor.document.entered import has_kanji
from tenji_editor.document.merging import derived, sentences_around
from tenji_editor.document.model import Document, Paragraph
from tenji_editor.document.offsets import common_ends
from tenji_editor.document.pieces import pieces_of
from tenji_editor.document.pinning import lies_in, text_pins, whole_span, with_text
from tenji_editor.translate.pins import ReadingPin
from tenji_editor.translate.translator import Translator
from tenji_editor.translate.words import Candidate, Part, Word

_MOST_CHOICES = 9  # one for each digit key


class Choice(NamedTuple):
    candidate: Candidate
    spacing: str  # the words that it gives


class Fix(NamedTuple):
    word: str
    reading: str
    verbatim: bool = False

    def pin_at(self, start: int) -> ReadingPin:
        return ReadingPin(start, start + len(self.word), self.reading, verbatim=self.verbatim)


class Place(NamedTuple):
    paragraph: int
    start: int
    now: str
    then: str
    # It is only part of a longer word, or has ruby or a fix of its own, so it may read otherwise.
    uncertain: bool


def word_to_read(paragraph: Paragraph, kana_offset: int, translator: Translator) -> Word | None:
    """The word at the caret, if it has a source."""
    index = word_at(paragraph, kana_offset)
    if index is None or paragraph.words is None:
        return None
    word = paragraph.words[index]
    if word.start == word.end:
        return None
    if word.parts:
        return word
    pieces = derived(paragraph, translator, by_hand=False)
    parts = tuple(Part(*piece[:3]) for piece in pieces if lies_in(piece, word.start, word.end))
    return word._replace(parts=parts) if parts else span_to_read(word.start, word.end)


def span_to_read(start: int, end: int) -> Word:
    return Word(start, end, "", "", 0, (Part(start, end, ""),))


def stem_of(paragraph: Paragraph, word: Word) -> tuple[int, int]:
    """The span that a typed reading is for: the word without its particles and punctuation."""
    pieces = pieces_of([word])
    chosen = [p for p in pieces if has_kanji(paragraph.source[p.start : p.end])]
    chosen = chosen or [p for p in pieces if not is_letter_for_letter(paragraph, p)] or pieces
    return whole_span(paragraph.pins, pieces, chosen[0].start, chosen[-1].end)


def choices(
    paragraph: Paragraph, word: Word, translator: Translator, most: int = _MOST_CHOICES
) -> list[Choice]:
    """The other readings, best first, each with the spacing that it would give."""
    found: dict[str, Choice] = {}
    excerpt = _excerpt(paragraph, word.start, word.end)
    for candidate in translator.candidates(paragraph.source, paragraph.pins, word):
        result = set_reading(excerpt, *candidate, translator)
        if result.kana != excerpt.kana:
            spacing = _changed_words(excerpt, result, candidate.start, candidate.end)[1]
            found.setdefault(result.kana, Choice(candidate, spacing))
        if len(found) == most:
            break
    return list(found.values())


def fix_at(paragraph: Paragraph, word: Word) -> Fix | None:
    """The reading that a person gave to the word, or to a part of it."""
    for pin in reversed(text_pins(paragraph.pins)):
        touches = pin.start < word.end and word.start < pin.end
        if isinstance(pin, ReadingPin) and touches and pin.reading and not pin.ruby:
            return Fix(paragraph.source[pin.start : pin.end], pin.reading, pin.verbatim)
    return None


def places_of(
    document: Document, fix: Fix, translator: Translator, progress: Progress = no_progress
) -> list[Place]:
    """Every place in the source that the fix has not reached yet."""
    places = []
    for index, paragraph in enumerate(document.paragraphs):
        progress(index, len(document.paragraphs))
        for start in () if paragraph.by_hand else _occurrences(paragraph.source, fix.word):
            pin = fix.pin_at(start)
            if pin in paragraph.pins:
                continue
            paragraph = drafted(paragraph, translator)
            span = (pin.start, pin.end)
            excerpt = _excerpt(paragraph, *span)
            now, then = _changed_words(excerpt, _fixed(excerpt, pin, translator), *span)
            in_longer = whole_span((), pieces_of(excerpt.words), *span) != span
            has_own = any(p.start < pin.end and start < p.end for p in text_pins(paragraph.pins))
            if now != then or not (in_longer or has_own):
                places.append(Place(index, start, now, then, in_longer or has_own))
    return places


def with_fix(
    document: Document,
    fix: Fix,
    places: Iterable[Place],
    translator: Translator,
    progress: Progress = no_progress,
) -> dict[int, Paragraph]:
    """The changed paragraphs, by their index."""
    starts: dict[int, list[int]] = defaultdict(list)
    for place in places:
        starts[place.paragraph].append(place.start)
    changed = {}
    for done, index in enumerate(starts):
        progress(done, len(starts))
        changed[index] = document.paragraphs[index]
        for start in starts[index]:
            changed[index] = _fixed(changed[index], fix.pin_at(start), translator)
    return changed


def _excerpt(paragraph: Paragraph, start: int, end: int) -> Paragraph:
    """For a quick preview: the whole source, but only the words that a fix there could change."""
    first, last = sentences_around(paragraph, start, end)
    words = tuple(word for word in paragraph.words or () if first < word.end and word.start < last)
    return replace(paragraph, words=words, notes=())


def _fixed(paragraph: Paragraph, pin: ReadingPin, translator: Translator) -> Paragraph:
    return repinned(paragraph, with_text(paragraph.pins, pin), pin.start, pin.end, translator)


def _occurrences(text: str, word: str) -> Iterator[int]:
    start = text.find(word)
    while start >= 0:
        yield start
        start = text.find(word, start + len(word))


def _changed_words(old: Paragraph, new: Paragraph, start: int, end: int) -> tuple[str, str]:
    """The whole words that differ, with those of the span: before and after."""
    was, now = old.kana, new.kana
    head, tail = common_ends(was, now)
    first, last = kana_span(old, start, end)
    head, tail = min(head, first), min(tail if head < len(was) else len(was), len(was) - last)
    head = was.rfind(" ", 0, head) + 1
    tail = len(was) - (was + " ").find(" ", len(was) - tail)
    return was[head : len(was) - tail].strip(), now[head : len(now) - tail].strip()
