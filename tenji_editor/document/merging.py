"""Deriving a paragraph again without disturbing what has been proofread.

Stored words may come from an older engine or dictionary. So the paragraph is translated as it was
and as it is now, and only what the edit changed between those two is carried into the stored words.
"""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache
from typing import Any

from tenji_editor.document.drafting import draft
from tenji_editor.document.model import Paragraph
from tenji_editor.document.pieces import Piece, pieces_of
from tenji_editor.document.pinning import moved_pins, whole_span
from tenji_editor.translate.translator import Translator

Pieces = Sequence[Piece]

_REACH = 30  # characters; more than any rule looks ahead or back


def sentences_around(paragraph: Paragraph, start: int, end: int) -> tuple[int, int]:
    """As much of the source as an edit of that span can have any effect on."""
    source = paragraph.source
    first = source.rfind("。", 0, max(0, start - _REACH)) + 1
    last = source.find("。", end + _REACH) + 1 or len(source)
    return whole_span(paragraph.pins, (), first, last) if first < last else (first, last)


def derived(
    paragraph: Paragraph,
    translator: Translator,
    span: tuple[int, int] | None = None,
    **changes: Any,
) -> list[Piece]:
    """Today's translation of the paragraph, or of a span of it, with some of its fields changed."""
    paragraph = replace(paragraph, **changes)
    source = paragraph.source
    start, end = span or (0, len(source))
    pins = moved_pins(moved_pins(paragraph.pins, end, len(source) + 1, 0), 0, start, 0)
    words = draft(replace(paragraph, source=source[start:end], pins=pins), translator).words
    return [piece.shifted(start) for piece in pieces_of(words)]


def merged(
    stored: Pieces, fresh: Pieces, base: Callable[[], Pieces], edited: tuple[int, int]
) -> list[Piece]:
    """`base` gives today's translation before the edit. All spans are in the new source."""
    cuts = _cuts([*stored, *fresh], edited)
    old, new = _by_region(stored, cuts), _by_region(fresh, cuts)
    unedited = cache(lambda: _by_region(base(), cuts))
    edited_region = bisect_right(cuts, edited[0]) if edited[0] < edited[1] else None
    pieces: list[Piece] = []
    for region in range(len(cuts) + 1):
        kept, today = old[region], new[region]
        if region == edited_region:
            pieces += today
        elif _shape(kept) == _shape(today):
            pieces += kept
        elif _shape(kept) == _shape(was := unedited()[region]):
            pieces += today
        elif kept and today and was and was[0].blanks == kept[0].blanks:
            pieces += [_spaced_like(kept[0], today[0]), *kept[1:]]
        else:
            pieces += kept
    return pieces


def respaced(stored: Pieces, fresh: Pieces, base: Callable[[], Pieces]) -> list[Piece]:
    """Like `merged`, but no letter changes."""
    new = _first_at(fresh)
    unedited = cache(lambda: _first_at(base()))
    first = _first_at(stored)
    opening = next(iter(first.values()), None)
    pieces = []
    for piece in stored:
        today = new.get(piece.start)
        leads = first.get(piece.start) is piece and piece is not opening
        if today and leads and today.blanks != piece.blanks:
            was = unedited().get(piece.start)
            if was is None or was.blanks != today.blanks:
                piece = _spaced_like(piece, today)
        pieces.append(piece)
    return pieces


def _first_at(pieces: Pieces) -> dict[int, Piece]:
    first: dict[int, Piece] = {}
    for piece in pieces:
        if piece.kana and piece.start < piece.end:
            first.setdefault(piece.start, piece)
    return first


def _spaced_like(piece: Piece, model: Piece) -> Piece:
    return piece._replace(blanks=model.blanks, rule=model.rule) if piece.kana else piece


def _cuts(pieces: Pieces, edited: tuple[int, int]) -> list[int]:
    """The source offsets at which a piece starts and none is cut."""
    cuts = []
    reached = 0
    for start, end in sorted([edited, *((piece.start, piece.end) for piece in pieces)]):
        if start < end:
            if start >= reached and start:
                cuts.append(start)
            reached = max(reached, end)
    return cuts


def _by_region(pieces: Pieces, cuts: list[int]) -> dict[int, list[Piece]]:
    regions = defaultdict(list)
    for piece in pieces:
        find = bisect_right if piece.start < piece.end else bisect_left
        regions[find(cuts, piece.start)].append(piece)
    return regions


def _shape(pieces: Pieces) -> list[tuple[int, int, str, int]]:
    return [piece[:4] for piece in pieces]
