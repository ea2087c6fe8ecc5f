"""Between the three texts of a paragraph: its source, its spaced kana and its cells."""

from functools import lru_cache

from tenji_editor.braille import to_hiragana
from tenji_editor.document.glyphs import Glyphs
from tenji_editor.document.model import Paragraph
from tenji_editor.document.pieces import Piece, kana_starts, pieces_of

_PARTICLE_SPELLING = str.maketrans("はへう", "わえー")
_CACHED_PARAGRAPHS = 64  # more than a screen shows


@lru_cache(maxsize=_CACHED_PARAGRAPHS)
def glyphs_of(paragraph: Paragraph) -> Glyphs:
    return Glyphs(paragraph.kana, paragraph.cells)


@lru_cache(maxsize=_CACHED_PARAGRAPHS)
def placed_pieces(paragraph: Paragraph) -> list[tuple[int, Piece]]:
    """Each piece, after the kana offset of its first letter."""
    pieces = pieces_of(paragraph.words)
    return list(zip(kana_starts(pieces), pieces, strict=True))


def cell_offset(paragraph: Paragraph, kana_offset: int) -> int:
    return glyphs_of(paragraph).cell_offset(kana_offset)


def kana_offset(paragraph: Paragraph, cell_offset: int) -> int:
    return glyphs_of(paragraph).kana_offset(cell_offset)


def word_spans(paragraph: Paragraph) -> list[tuple[int, int]]:
    spans = []
    end = 0
    for word in paragraph.words or ():
        start = end + word.blanks
        end = start + len(word.kana)
        spans.append((start, end))
    return spans


def word_at(paragraph: Paragraph, kana_offset: int) -> int | None:
    """The word that the offset is in or touches; among blanks, the next one."""
    found = None
    for index, (start, end) in enumerate(word_spans(paragraph)):
        if start < end:
            found = index
            if kana_offset <= end:
                break
    return found


def piece_at(paragraph: Paragraph, kana_offset: int) -> tuple[int, Piece] | None:
    """The piece with the letter after the offset, or at the end of a word the one before it."""
    found = None
    for start, piece in placed_pieces(paragraph):
        if not piece.kana:
            continue
        if found and piece.blanks and kana_offset == start - piece.blanks:
            break
        found = (start, piece)
        if kana_offset < start + len(piece.kana):
            break
    return found


def kana_span(paragraph: Paragraph, source_start: int, source_end: int) -> tuple[int, int]:
    """The kana of every part that the span touches. An empty span gives an empty one."""
    touched = [
        (start, start + len(piece.kana))
        for start, piece in placed_pieces(paragraph)
        if piece.start < source_end and source_start < piece.end and source_start < source_end
    ]
    if touched:
        return touched[0][0], touched[-1][1]
    offset = kana_caret(paragraph, source_start)
    return offset, offset


def source_span(paragraph: Paragraph, kana_start: int, kana_end: int) -> tuple[int, int]:
    """The source of every part that the span touches. An empty span gives an empty one."""
    touched = [
        piece
        for start, piece in placed_pieces(paragraph)
        if start < kana_end and kana_start < start + len(piece.kana) and kana_start < kana_end
    ]
    if touched:
        return touched[0].start, max(piece.end for piece in touched)
    offset = source_caret(paragraph, kana_start)
    return offset, offset


def kana_caret(paragraph: Paragraph, source_offset: int) -> int:
    """The place in the kana that answers to a place in the source."""
    for start, piece in placed_pieces(paragraph):
        if source_offset < piece.end:
            inside = source_offset > piece.start and is_letter_for_letter(paragraph, piece)
            return start + (source_offset - piece.start if inside else 0)
    return len(paragraph.kana) if paragraph.source else 0


def source_caret(paragraph: Paragraph, kana_offset: int) -> int:
    found = piece_at(paragraph, kana_offset)
    if found is None:
        return 0
    start, piece = found
    if kana_offset >= start + len(piece.kana):
        return piece.end
    inside = kana_offset > start and is_letter_for_letter(paragraph, piece)
    return piece.start + (kana_offset - start if inside else 0)


def is_letter_for_letter(paragraph: Paragraph, piece: Piece) -> bool:
    """Whether the source of the piece is the same kana, so that offsets carry over."""
    source = to_hiragana(paragraph.source[piece.start : piece.end])
    if "…" in source:  # half of a dotted line would be translated as a whole one
        return False
    return source.translate(_PARTICLE_SPELLING) == piece.kana.translate(_PARTICLE_SPELLING)
