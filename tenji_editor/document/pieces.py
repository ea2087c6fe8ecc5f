"""A paragraph's words as one flat run of pieces, which is the form that edits work on."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from tenji_editor.document.encoding import cells_as_given, cells_for
from tenji_editor.document.model import Note, Paragraph
from tenji_editor.document.offsets import moved_span
from tenji_editor.translate.translator import Translator
from tenji_editor.translate.words import Doubt, Part, Word


class Piece(NamedTuple):
    """A part with the blanks before it. Blanks that end a paragraph have an empty last piece."""

    start: int
    end: int
    kana: str
    blanks: int = 0
    rule: str = ""
    doubt: Doubt | None = None

    def shifted(self, distance: int) -> "Piece":
        return Piece(self.start + distance, self.end + distance, *self[2:])


def pieces_of(words: Iterable[Word] | None) -> list[Piece]:
    pieces = []
    blanks = 0
    for word in words or ():
        blanks += word.blanks
        for start, end, kana, rule, doubt in word.parts or [Part(word.start, word.end, word.kana)]:
            if kana or word.parts:
                pieces.append(Piece(start, end, kana, blanks if kana else 0, rule, doubt))
            if kana:
                blanks = 0
    return with_trailing_blanks(pieces, blanks)


def with_trailing_blanks(pieces: list[Piece], blanks: int) -> list[Piece]:
    end = pieces[-1].end if pieces else 0
    return [*pieces, Piece(end, end, "", blanks)] if blanks else pieces


def without_trailing_blanks(pieces: list[Piece]) -> list[Piece]:
    return pieces[:-1] if pieces and pieces[-1].blanks and not pieces[-1].kana else pieces


def kana_of(pieces: Iterable[Piece]) -> str:
    return "".join([" " * piece.blanks + piece.kana for piece in pieces])


def kana_starts(pieces: Iterable[Piece]) -> list[int]:
    """Where each piece's letters begin in the spaced kana."""
    starts = []
    offset = 0
    for piece in pieces:
        starts.append(offset + piece.blanks)
        offset += piece.blanks + len(piece.kana)
    return starts


def rebuilt(
    paragraph: Paragraph,
    pieces: Sequence[Piece],
    translator: Translator,
    cells: str | None = None,
    joined_with: Sequence[Paragraph] = (),
    **changes: Any,
) -> Paragraph:
    """`paragraph` with these pieces, and its notes on their letters. `cells` are dictated."""
    groups: list[list[Piece]] = []
    for piece in pieces:
        if piece.blanks or not groups:
            groups.append([])
        groups[-1].append(piece)
    spaced = [(group[0].blanks, "".join([piece.kana for piece in group])) for group in groups]
    has_parts = not changes.get("by_hand", paragraph.by_hand)
    if cells is None:
        contracted = has_parts and translator.options.contracted_english
        written = cells_for(spaced, [paragraph, *joined_with], contracted)
    else:
        written = cells_as_given(spaced, cells)
    words = tuple(
        Word(
            group[0].start,
            max([piece.end for piece in group]),
            kana,
            word_cells,
            blanks,
            _parts(group) if has_parts else (),
        )
        for group, (blanks, kana), word_cells in zip(groups, spaced, written, strict=True)
    )
    if paragraph.notes and "notes" not in changes:
        changes["notes"] = moved_notes(paragraph, kana_of(pieces))
    return replace(paragraph, words=words, kept_lines=(), **changes)


def moved_notes(paragraph: Paragraph, kana: str) -> tuple[Note, ...]:
    old = paragraph.kana
    spans = (moved_span(old, kana, note.start, note.end) for note in paragraph.notes)
    return tuple(
        replace(note, start=start, end=end)
        for note, (start, end) in zip(paragraph.notes, spans, strict=True)
    )


def _parts(pieces: list[Piece]) -> tuple[Part, ...]:
    return tuple(
        [Part(p.start, p.end, p.kana, p.rule, p.doubt) for p in pieces if p.kana or not p.blanks]
    )
