"""Changes to the spaced kana: the words become what was typed, and pins record it."""

import re
from dataclasses import replace

from tenji_editor.document.merging import derived, respaced, sentences_around
from tenji_editor.document.model import Paragraph
from tenji_editor.document.offsets import common_ends
from tenji_editor.document.pieces import (
    Piece,
    kana_starts,
    pieces_of,
    rebuilt,
    with_trailing_blanks,
    without_trailing_blanks,
)
from tenji_editor.document.pinning import (
    has_space,
    is_ruby,
    left_out,
    lies_in,
    text_pins,
    whole_span,
    with_space,
    with_typed,
)
from tenji_editor.document.spaces import with_blanks_of
from tenji_editor.translate.translator import Translator

_WORD = re.compile("( *)([^ ]+)")


def retyped(
    paragraph: Paragraph,
    start: int,
    end: int,
    text: str,
    translator: Translator,
    respace: bool = False,
    cells: str | None = None,
) -> Paragraph:
    """`cells`, when given, are those of the whole result."""
    old = paragraph.kana
    new = old[:start] + text + old[end:]
    if new == old and cells in (None, paragraph.cells):
        return paragraph
    if not paragraph.source.strip():
        paragraph = replace(paragraph, by_hand=True)
    if old[start:end].replace(" ", "") == text.replace(" ", ""):
        pieces, pins = with_blanks_of(paragraph, new)
        return rebuilt(paragraph, pieces, translator, cells, pins=pins)

    head, tail = common_ends(old[start:end], text)
    change = _Change(paragraph, start + head, end - tail, text[head : len(text) - tail])
    if paragraph.by_hand:
        return rebuilt(paragraph, change.pieces, translator, cells)

    pins = with_typed(paragraph.pins, *change.span, change.typed)
    for edge in change.edges:
        if has_space(pins, edge.start) or change.moves_blanks(edge):
            pins = with_space(pins, edge.start, edge.blanks)
    pieces = change.pieces
    if respace and not change.typed:  # the gap is left open for the word that comes next
        return rebuilt(paragraph, pieces, translator, cells, pins=pins)
    near = sentences_around(paragraph, *change.span)
    fresh = derived(paragraph, translator, near, pins=pins)
    if respace and change.is_one_reading:
        pieces = respaced(pieces, fresh, lambda: derived(paragraph, translator, near))
        return rebuilt(paragraph, pieces, translator, pins=pins)
    for edge in change.edges:
        today = next((p for p in fresh if p.kana and p.start == edge.start < p.end), None)
        if today is None or today.blanks != edge.blanks or change.merges_pieces:
            pins = with_space(pins, edge.start, edge.blanks)
    return rebuilt(paragraph, pieces, translator, cells, pins=pins)


class _Change:
    """Which span of the source a change of letters belongs to, and the pieces that result."""

    def __init__(self, paragraph: Paragraph, start: int, end: int, text: str) -> None:
        self._paragraph = paragraph
        self._old = without_trailing_blanks(pieces_of(paragraph.words))
        self._starts = kana_starts(self._old)
        self._refilled = 0
        old = paragraph.kana
        self._has_blanks = " " in old[start:end] + text
        first, last = self._choose_pieces(start, end, text)

        before, after = self._old[:first], self._old[last:]
        following = next((i for i, piece in enumerate(after) if piece.kana), None)
        region_start = self._end_of(first - 1)
        region_end = len(old) if following is None else self._starts[last + following]
        region = old[region_start:start] + text + old[end:region_end]
        rule = self._old[first].rule if first < last else ""
        self.typed = [
            Piece(*self.span, kana, len(blanks), "" if index else rule)
            for index, (blanks, kana) in enumerate(_WORD.findall(region))
        ]
        trailing = len(region) - len(region.rstrip(" "))
        # The pieces whose blanks border on the change; the paragraph's first has none to pin.
        self.edges = self.typed[:1]
        if following is not None:
            after[following] = after[following]._replace(blanks=trailing)
            self.edges.append(after[following])
            trailing = len(old) - len(old.rstrip(" "))
        self.pieces = with_trailing_blanks(before + self.typed + after, trailing)
        if self.edges and not any(piece.kana for piece in before):
            del self.edges[0]

        replaced = {(piece.start, piece.end) for piece in self._old[first:last]}
        self.merges_pieces = bool(self.typed) and len(replaced) + self._refilled > 1
        gap_was_edited = self._refilled and any(
            has_space(paragraph.pins, edge.start) for edge in self.edges
        )
        is_word = len(self.typed) == 1 and self.typed[0].kana.isalnum()
        self.is_one_reading = is_word and not (
            self._has_blanks or self.merges_pieces or gap_was_edited
        )

    def moves_blanks(self, edge: Piece) -> bool:
        was = next((piece for piece in self._old if piece.start == edge.start), None)
        return self._has_blanks and was is not None and was.blanks != edge.blanks

    def _end_of(self, index: int) -> int:
        return self._starts[index] + len(self._old[index].kana) if index >= 0 else 0

    def _choose_pieces(self, start: int, end: int, text: str) -> tuple[int, int]:
        """Sets `span`, and gives the range of the pieces that lie in it."""
        old, paragraph = self._old, self._paragraph
        lettered = [index for index, piece in enumerate(old) if piece.kana]
        touched = [i for i in lettered if self._starts[i] < end and start < self._end_of(i)]
        left = max((i for i in lettered if self._end_of(i) <= start), default=None)
        right = min((i for i in lettered if self._starts[i] >= end), default=None)
        gap = (
            0 if left is None else old[left].end,
            len(paragraph.source) if right is None else old[right].start,
        )
        emptied = [s for s in left_out(paragraph.pins) if gap[0] <= s[0] and s[1] <= gap[1]]
        if not touched and emptied and not paragraph.by_hand:
            self._refilled = len(emptied)
            self.span = (emptied[0][0], emptied[-1][1])
        elif not lettered:
            self.span = (0, len(paragraph.source))
            return 0, len(old)
        else:
            touched = touched or [self._neighbour(left, right, start, end, text)]
            self.span = (old[touched[0]].start, max(old[index].end for index in touched))
            if paragraph.by_hand:
                return touched[0], touched[-1] + 1
        self.span = whole_span(paragraph.pins, old, *self.span)
        inside = [index for index, piece in enumerate(old) if lies_in(piece, *self.span)] + touched
        if inside:
            return min(inside), max(inside) + 1
        place = sum(piece.end <= self.span[0] for piece in old)
        return place, place

    def _neighbour(
        self, left: int | None, right: int | None, start: int, end: int, text: str
    ) -> int:
        """The piece that takes letters typed between two: one they touch, best one being typed."""

        def claim(index: int) -> tuple[bool, bool, bool]:
            piece = self._old[index]
            if index == left:
                touches = self._end_of(index) == start and not text.startswith(" ")
            else:
                touches = self._starts[index] == end and not text.endswith(" ")
            is_typed = any(
                pin.start <= piece.start < pin.end and not is_ruby(pin)
                for pin in text_pins(self._paragraph.pins)
            )
            return touches, is_typed, (index == left) == touches

        return max((index for index in (left, right) if index is not None), key=claim)
