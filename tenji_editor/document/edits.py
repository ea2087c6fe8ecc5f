"""Edits of one paragraph. Each gives a new paragraph with the same identity."""

from dataclasses import replace
from functools import lru_cache
from typing import Any

from tenji_editor.document.alignment import kana_span
from tenji_editor.document.drafting import draft
from tenji_editor.document.merging import derived, merged, respaced, sentences_around
from tenji_editor.document.model import Kind, Paragraph
from tenji_editor.document.offsets import respaced_offset
from tenji_editor.document.pieces import (
    Piece,
    kana_of,
    moved_notes,
    pieces_of,
    rebuilt,
    without_trailing_blanks,
)
from tenji_editor.document.pinning import (
    Pins,
    lies_in,
    moved_pins,
    whole_span,
    with_text,
    without_fixes,
)
from tenji_editor.document.retyping import retyped
from tenji_editor.translate.pins import ReadingPin
from tenji_editor.translate.translator import Translator

_derived_once = lru_cache(maxsize=1)(derived)  # each reading that is previewed starts from the same


def drafted(paragraph: Paragraph, translator: Translator) -> Paragraph:
    return draft(paragraph, translator) if paragraph.words is None else paragraph


def retranslated(paragraph: Paragraph, translator: Translator) -> Paragraph:
    """Today's translation of its source and pins; the same object if nothing differs."""
    new = draft(paragraph, translator)
    if paragraph.words is not None and (new.kana, new.cells) == (paragraph.kana, paragraph.cells):
        return paragraph
    return replace(new, notes=moved_notes(paragraph, new.kana))


def restyled(paragraph: Paragraph, **changes: Any) -> Paragraph:
    style = replace(paragraph.style, **changes)
    if style == paragraph.style:
        return paragraph
    same_lines = changes.keys() == {"page_break_before"}
    return replace(paragraph, style=style, kept_lines=paragraph.kept_lines if same_lines else ())


def reformatted(paragraph: Paragraph, translator: Translator, **changes: Any) -> Paragraph:
    """Like `restyled`, and the spacing follows: two blanks stand after a heading's number."""
    new = restyled(paragraph, **changes)
    same_rules = (new.style.kind is Kind.HEADING) == (paragraph.style.kind is Kind.HEADING)
    if same_rules or new.by_hand or new.words is None:
        return new
    fresh = derived(new, translator)
    pieces = respaced(pieces_of(new.words), fresh, lambda: derived(paragraph, translator))
    return rebuilt(new, pieces, translator)


def set_reading(
    paragraph: Paragraph, start: int, end: int, reading: str, translator: Translator
) -> Paragraph:
    """Pin a span of the source to a reading in ordinary spelling, and space it afresh."""
    return repinned(
        paragraph,
        with_text(paragraph.pins, ReadingPin(start, end, reading)),
        start,
        end,
        translator,
    )


def unpinned(paragraph: Paragraph, start: int, end: int, translator: Translator) -> Paragraph:
    """Give a span of the source, and the blanks around it, back to the translator."""
    start, end = whole_span(paragraph.pins, pieces_of(paragraph.words), start, end)
    pins = without_fixes(paragraph.pins, start, end)
    return (
        paragraph if pins == paragraph.pins else repinned(paragraph, pins, start, end, translator)
    )


def repinned(
    paragraph: Paragraph, pins: Pins, start: int, end: int, translator: Translator
) -> Paragraph:
    """The paragraph with other pins, which differ from its own in that span of the source."""
    paragraph = drafted(paragraph, translator)
    if paragraph.by_hand:  # only the span's own words are translated, and typed in
        start, end = whole_span((), pieces_of(paragraph.words), start, end)
        fresh = derived(paragraph, translator, pins=pins, by_hand=False)
        kana = kana_of(piece for piece in fresh if lies_in(piece, start, end)).strip(" ")
        return retyped(paragraph, *kana_span(paragraph, start, end), kana, translator)
    stored = without_trailing_blanks(pieces_of(paragraph.words))
    edited = whole_span(paragraph.pins, stored, start, end)
    near = sentences_around(paragraph, *edited)
    pieces = merged(
        stored,
        derived(paragraph, translator, near, pins=pins),
        lambda: _derived_once(paragraph, translator, near),
        edited,
    )
    return rebuilt(paragraph, pieces, translator, pins=pins)


def replace_kana(
    paragraph: Paragraph, start: int, end: int, text: str, translator: Translator
) -> Paragraph:
    """The result shows exactly `text` in place of that span of the spaced kana."""
    return retyped(drafted(paragraph, translator), start, end, text, translator)


def type_kana(
    paragraph: Paragraph, start: int, end: int, text: str, translator: Translator
) -> tuple[Paragraph, int]:
    """Like `replace_kana`, but a changed reading is spaced afresh. Also gives the caret."""
    paragraph = drafted(paragraph, translator)
    old = paragraph.kana
    result = retyped(paragraph, start, end, text, translator, respace=True)
    return result, respaced_offset(old[:start] + text + old[end:], result.kana, start + len(text))


def replace_source(
    paragraph: Paragraph, start: int, end: int, text: str, translator: Translator
) -> Paragraph:
    """Pins and words outside the span stay. Braille made by hand does not change at all."""
    source = paragraph.source[:start] + text + paragraph.source[end:]
    distance = len(text) - (end - start)
    changed = replace(
        paragraph,
        source=source,
        pins=moved_pins(paragraph.pins, start, end, len(text)),
        print_pages=tuple(
            (offset if offset <= start else max(offset + distance, start), number)
            for offset, number in paragraph.print_pages
        ),
    )
    if paragraph.by_hand and paragraph.kana.strip():
        return _with_moved_words(changed, start, end, len(text))
    if paragraph.words is None or paragraph.by_hand:
        return draft(replace(changed, by_hand=False, words=None, kept_lines=()), translator)

    stored = without_trailing_blanks(pieces_of(paragraph.words))
    first, last = _spoiled_span(paragraph.pins, stored, start, end)
    near = sentences_around(paragraph, first, last)

    def outside(pieces: list[Piece]) -> list[Piece]:
        before = [piece for piece in pieces if piece.end <= first]
        after = (p for p in pieces if p.start >= last and p.end > last)
        return before + [piece.shifted(distance) for piece in after]

    pieces = merged(
        outside(stored),
        derived(changed, translator, (near[0], near[1] + distance)),
        lambda: outside(derived(paragraph, translator, near)),
        (first, last + distance),
    )
    return rebuilt(changed, pieces, translator)


def _spoiled_span(pins: Pins, pieces: list[Piece], start: int, end: int) -> tuple[int, int]:
    if start < end:
        return whole_span(pins, pieces, start, end)
    around = whole_span(pins, pieces, start, start + 1)
    return around if around[0] < start else (start, start)


def _with_moved_words(paragraph: Paragraph, start: int, end: int, length: int) -> Paragraph:
    def moved(offset: int) -> int:
        if offset <= start:
            return offset
        return max(offset - end, 0) + start + length

    words = paragraph.words or ()
    return replace(
        paragraph, words=tuple(w._replace(start=moved(w.start), end=moved(w.end)) for w in words)
    )
