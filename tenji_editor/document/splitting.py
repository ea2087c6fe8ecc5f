"""Dividing a paragraph in two, and making one of two. Pins, words and notes go with their text."""

from dataclasses import replace

from tenji_editor.document.alignment import is_letter_for_letter, placed_pieces
from tenji_editor.document.edits import drafted, replace_kana, replace_source, restyled
from tenji_editor.document.merging import derived, merged
from tenji_editor.document.model import Kind, Note, Paragraph, Style
from tenji_editor.document.pieces import (
    Piece,
    kana_of,
    pieces_of,
    rebuilt,
    without_trailing_blanks,
)
from tenji_editor.document.pinning import (
    lies_in,
    moved_pins,
    shifted,
    text_pins,
    whole_span,
)
from tenji_editor.document.settled import settled_in_tail, settled_when_joined
from tenji_editor.translate.translator import Translator

Halves = tuple[Paragraph, Paragraph]

_NOT_CONTINUED = (Kind.HEADING, Kind.RULE, Kind.FRAME_TOP, Kind.FRAME_BOTTOM, Kind.NOTE)


def is_empty(paragraph: Paragraph) -> bool:
    return not paragraph.source and not paragraph.kana


def split_at_kana(paragraph: Paragraph, offset: int, translator: Translator) -> Halves:
    """The blanks at the cut go."""
    paragraph = drafted(paragraph, translator)
    kana = paragraph.kana
    if not kana[offset:].strip():
        return _with_empty_after(paragraph)
    if not kana[:offset].strip():
        return _with_empty_before(paragraph)
    head, tail = _pieces_around(paragraph, offset)
    if paragraph.by_hand:
        return _cut(paragraph, max(head[-1].end, tail[0].start), head, tail, translator)
    start, end = whole_span(paragraph.pins, head + tail, tail[0].start, tail[0].end)
    if not any(lies_in(piece, start, end) for piece in head):
        return _cut(paragraph, start, head, tail, translator)
    # A word of the print cannot be cut: it stays whole, and its later letters move on alone.
    overhang = [piece for piece in tail if lies_in(piece, start, end)]
    first, second = _cut(paragraph, end, head + overhang, tail[len(overhang) :], translator)
    moved = kana_of(overhang).lstrip(" ") + " " * sum(p.blanks for p in tail[len(overhang) :][:1])
    return (
        replace_kana(first, len(kana_of(head)), len(first.kana), "", translator),
        replace_kana(second, 0, 0, moved, translator),
    )


def split_at_source(paragraph: Paragraph, offset: int, translator: Translator) -> Halves:
    paragraph = drafted(paragraph, translator)
    if offset >= len(paragraph.source):
        return _with_empty_after(paragraph)
    if offset == 0:
        return _with_empty_before(paragraph)
    pieces = _pieces(paragraph)
    spans = [(p.start, p.end) for p in pieces] + [
        (p.start, p.end) for p in text_pins(paragraph.pins)
    ]
    if paragraph.by_hand or not any(start < offset < end for start, end in spans):
        count = sum(piece.start < offset or piece.end <= offset for piece in pieces)
        return _cut(paragraph, offset, pieces[:count], pieces[count:], translator)
    first = replace_source(paragraph, offset, len(paragraph.source), "", translator)
    second = replace_source(paragraph, 0, offset, "", translator)
    ends = len(first.kana)
    return (
        replace(
            first,
            notes=tuple(note for note in first.notes if note.start < ends),
            print_pages=tuple(page for page in paragraph.print_pages if page[0] < offset),
        ),
        _successor(
            second,
            offset,
            paragraph,
            tuple(
                new for new, old in zip(second.notes, first.notes, strict=True) if old.start >= ends
            ),
        ),
    )


def join(first: Paragraph, second: Paragraph, translator: Translator) -> tuple[Paragraph, int]:
    """One paragraph, and the kana offset at which the second now begins."""
    first, second = drafted(first, translator), drafted(second, translator)
    length = len(first.source)
    pages = (*first.print_pages, *((at + length, number) for at, number in second.print_pages))
    if is_empty(first) and not is_empty(second):
        breaks = first.style.page_break_before or second.style.page_break_before
        return replace(restyled(second, page_break_before=breaks), print_pages=pages), 0
    seam = len(first.kana)
    if is_empty(second):
        return replace(first, print_pages=pages), seam
    if not second.source and not first.by_hand:
        joined = replace_kana(first, seam, seam, second.kana, translator)
    elif not first.source and not second.by_hand:
        joined = replace_kana(second, 0, 0, first.kana, translator)
    else:
        joined, seam = _joined_sources(first, second, translator)
    notes = (*first.notes, *_shifted_notes(second.notes, seam))
    return replace(
        joined,
        identity=first.identity,
        origin=first.origin,
        style=first.style,
        print_pages=pages,
        settled=settled_when_joined(first, second),
        notes=_clamped(notes, len(joined.kana)),
        kept_lines=(),
    ), seam


def _joined_sources(
    first: Paragraph, second: Paragraph, translator: Translator
) -> tuple[Paragraph, int]:
    length = len(first.source)
    source = first.source + second.source
    pins = (*first.pins, *(shifted(pin, length) for pin in second.pins))
    by_hand = first.by_hand or second.by_hand
    head = _pieces(first)
    tail = [piece.shifted(length) for piece in pieces_of(second.words)]
    pieces = head + tail
    opening = next((index for index, piece in enumerate(tail) if piece.kana), None)
    if opening is not None and first.kana.strip():
        piece = tail[opening]
        typed = len(first.kana) - len(kana_of(head)) + piece.blanks
        fresh = [] if by_hand or typed else derived(first, translator, source=source, pins=pins)
        model = next((p for p in fresh if p.start == piece.start and p.kana), None)
        tail[opening] = piece._replace(
            blanks=model.blanks if model else typed, rule=model.rule if model else ""
        )
        blanks = tail[opening].blanks

        def apart() -> list[Piece]:
            later = [piece.shifted(length) for piece in derived(second, translator)]
            later[:1] = [piece._replace(blanks=blanks) for piece in later[:1]]
            return derived(first, translator) + later

        # What the break had cut is read whole again: 止|まる is no longer やまる.
        pieces = merged(head + tail, fresh, apart, (length, length)) if fresh else head + tail
    joined = rebuilt(
        first, pieces, translator, None, [second], source=source, pins=pins, by_hand=by_hand
    )
    return joined, max(0, len(joined.kana) - len(kana_of(tail).lstrip(" ")))


def _with_empty_after(paragraph: Paragraph) -> Halves:
    return paragraph, _empty_like(paragraph.style)


def _with_empty_before(paragraph: Paragraph) -> Halves:
    empty = restyled(
        _empty_like(paragraph.style), page_break_before=paragraph.style.page_break_before
    )
    return empty, restyled(paragraph, page_break_before=False)


def _empty_like(style: Style) -> Paragraph:
    if style.kind in _NOT_CONTINUED:
        return Paragraph(words=(), style=Style(front_matter=style.front_matter))
    return Paragraph(words=(), style=replace(style, page_break_before=False))


def _pieces(paragraph: Paragraph) -> list[Piece]:
    return without_trailing_blanks(pieces_of(paragraph.words))


def _pieces_around(paragraph: Paragraph, offset: int) -> tuple[list[Piece], list[Piece]]:
    head: list[Piece] = []
    tail: list[Piece] = []
    for start, piece in placed_pieces(paragraph):
        inside = offset - start
        if inside >= len(piece.kana) and not tail:
            head.append(piece)
        elif inside <= 0:
            tail.append(piece)
        else:
            middle = piece.start + inside if is_letter_for_letter(paragraph, piece) else None
            head.append(piece._replace(kana=piece.kana[:inside], end=middle or piece.end))
            tail.append(Piece(middle or piece.start, piece.end, piece.kana[inside:]))
    return head, without_trailing_blanks(tail)


def _cut(
    paragraph: Paragraph, cut: int, head: list[Piece], tail: list[Piece], translator: Translator
) -> Halves:
    source, pins = paragraph.source, paragraph.pins
    boundary = len(kana_of(head))
    skipped = boundary + len(kana_of(tail)) - len(kana_of(tail).lstrip(" ")) if head else 0
    opening = next((index for index, piece in enumerate(tail) if piece.kana), 0)
    tail = [
        piece._replace(
            start=max(piece.start - cut, 0),
            end=max(piece.end - cut, 0),
            blanks=0 if head and index == opening else piece.blanks,
        )
        for index, piece in enumerate(tail)
    ]
    head = [piece._replace(start=min(piece.start, cut), end=min(piece.end, cut)) for piece in head]
    stay = tuple(note for note in paragraph.notes if note.start < boundary or not tail)
    leave = _shifted_notes(tuple(note for note in paragraph.notes if note not in stay), -skipped)
    first = rebuilt(
        paragraph,
        head,
        translator,
        source=source[:cut],
        pins=moved_pins(pins, cut, len(source) + 1, 0),
        print_pages=tuple(p for p in paragraph.print_pages if p[0] < cut),
        notes=_clamped(stay, boundary),
    )
    second = rebuilt(
        paragraph,
        tail,
        translator,
        source=source[cut:],
        pins=moved_pins(pins, 0, cut, 0),
        notes=(),
    )
    return first, _successor(second, cut, paragraph, leave)


def _successor(second: Paragraph, cut: int, whole: Paragraph, notes: tuple[Note, ...]) -> Paragraph:
    return replace(
        second,
        identity=Paragraph().identity,
        origin=None,
        settled=settled_in_tail(whole, second),
        style=replace(whole.style, page_break_before=False),
        print_pages=tuple((at - cut, number) for at, number in whole.print_pages if at >= cut),
        notes=_clamped(notes, len(second.kana)),
    )


def _shifted_notes(notes: tuple[Note, ...], distance: int) -> tuple[Note, ...]:
    return tuple(replace(n, start=n.start + distance, end=n.end + distance) for n in notes)


def _clamped(notes: tuple[Note, ...], length: int) -> tuple[Note, ...]:
    return tuple(
        replace(n, start=min(max(n.start, 0), length), end=min(max(n.end, 0), length))
        for n in notes
    )
