"""Changes of blanks alone."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from tenji_editor.document.alignment import is_letter_for_letter, placed_pieces
from tenji_editor.document.model import Paragraph
from tenji_editor.document.pieces import (
    Piece,
    pieces_of,
    with_trailing_blanks,
    without_trailing_blanks,
)
from tenji_editor.document.pinning import (
    Pins,
    has_space,
    is_ruby,
    lies_in,
    text_pins,
    whole_span,
    with_space,
    with_typed,
)

_BLANKS_BEFORE_LETTER = re.compile("( *)[^ ]")


class Gap(NamedTuple):
    """A place between two letters of the spaced kana, with the blanks that stand there."""

    start: int
    end: int
    rule: str  # the rule that made the blanks or joined the letters, if one did
    pinned: bool


def gap_at(paragraph: Paragraph, offset: int) -> Gap | None:
    """None at either end of the paragraph."""
    kana = paragraph.kana
    start, end = len(kana[:offset].rstrip(" ")), len(kana) - len(kana[offset:].lstrip(" "))
    if start == 0 or end == len(kana):
        return None
    piece = next((p for at, p in placed_pieces(paragraph) if at == end and p.kana), None)
    if piece is None or paragraph.by_hand:
        return Gap(start, end, "", paragraph.by_hand)
    return Gap(start, end, piece.rule, has_space(paragraph.pins, piece.start))


def with_blanks_of(paragraph: Paragraph, kana: str) -> tuple[list[Piece], Pins]:
    """The paragraph's pieces and pins when its letters are spaced as in `kana`."""
    wanted = [len(blanks) for blanks in _BLANKS_BEFORE_LETTER.findall(kana)]
    pins = paragraph.pins
    typed = [(pin.start, pin.end) for pin in text_pins(pins) if not is_ruby(pin)]
    pieces: list[Piece] = []
    unplaced = []  # pieces with a changed blank that no character of the source answers to
    letter = 0
    for old in without_trailing_blanks(pieces_of(paragraph.words)):
        blanks = wanted[letter : letter + len(old.kana)]
        for index, piece in enumerate(_divided(paragraph, old, blanks)):
            if index or piece.blanks != old.blanks:
                piece = piece._replace(rule="")
                reached = pieces[-1].end if pieces else 0
                in_typed = any(start < piece.start < end for start, end in typed)
                if reached <= piece.start < piece.end and not in_typed:
                    pins = with_space(pins, piece.start, piece.blanks)
                else:
                    unplaced.append(piece)
            pieces.append(piece)
        letter += len(old.kana)
    if paragraph.by_hand:
        pins = paragraph.pins
    else:
        for span in sorted({whole_span(pins, pieces, p.start, p.end) for p in unplaced}):
            inside = [index for index, piece in enumerate(pieces) if lies_in(piece, *span)]
            for index in inside:
                pieces[index] = pieces[index]._replace(start=span[0], end=span[1], doubt=None)
            pins = with_typed(pins, *span, [pieces[index] for index in inside])
            # The rules would space the pieces of a divided word otherwise than the whole.
            following = [piece for piece in pieces[inside[-1] + 1 :] if piece.kana][:1]
            for edge in [pieces[inside[0]]] * bool(inside[0]) + following:
                pins = with_space(pins, edge.start, edge.blanks)
    return with_trailing_blanks(pieces, len(kana) - len(kana.rstrip(" "))), pins


def _divided(paragraph: Paragraph, piece: Piece, blanks: list[int]) -> Iterator[Piece]:
    """The piece, cut at each of its letters that has blanks before it."""
    if not piece.kana:
        yield piece
        return
    cuts = [0, *(index for index, count in enumerate(blanks) if index and count), len(blanks)]
    divisible = len(cuts) > 2 and is_letter_for_letter(paragraph, piece)
    for start, end in pairwise(cuts):
        part = piece._replace(kana=piece.kana[start:end], blanks=blanks[start])
        yield part._replace(start=piece.start + start, end=piece.start + end) if divisible else part
