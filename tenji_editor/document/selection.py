"""The caret and the selection, in the source or in the braille."""

from enum import StrEnum
from typing import NamedTuple

from tenji_editor.document import alignment
from tenji_editor.document.history import Position
from tenji_editor.document.model import Document, Paragraph
from tenji_editor.document.offsets import moved_offset


class Side(StrEnum):
    SOURCE = "source"
    BRAILLE = "braille"


class Selection(NamedTuple):
    """Offsets count in the source or in the spaced kana, as `side` says."""

    side: Side
    caret: Position
    anchor: Position
    # Six keys can leave the caret between the cells of one kana, where no kana offset reaches.
    cell: int | None = None
    # Typing made the rules put a blank after the caret, so Space next only steps over it.
    before_new_blank: bool = False

    @classmethod
    def at(cls, side: Side, paragraph: int, offset: int, cell: int | None = None) -> "Selection":
        return cls(side, Position(paragraph, offset), Position(paragraph, offset), cell)

    @property
    def start(self) -> Position:
        return min(self.caret, self.anchor)

    @property
    def end(self) -> Position:
        return max(self.caret, self.anchor)

    @property
    def is_empty(self) -> bool:
        return self.caret == self.anchor

    def span_in(self, index: int, length: int) -> tuple[int, int] | None:
        """What is selected of a paragraph whose text has `length`."""
        start, end = self.start, self.end
        if self.is_empty or not start.paragraph <= index <= end.paragraph:
            return None
        return (
            start.offset if index == start.paragraph else 0,
            end.offset if index == end.paragraph else length,
        )

    def text(self, document: Document, as_cells: bool = False) -> str:
        lines = []
        for index in range(self.start.paragraph, self.end.paragraph + 1):
            paragraph = document.paragraphs[index]
            text = text_of(paragraph, self.side)
            start, end = self.span_in(index, len(text)) or (0, 0)
            if as_cells:
                text = paragraph.cells
                start, end = (alignment.cell_offset(paragraph, at) for at in (start, end))
            lines.append(text[start:end])
        return "\n".join(lines)

    def following(self, old: Paragraph, document: Document) -> "Selection":
        """The selection after a change, given the paragraph that the caret was in."""
        index = self.caret.paragraph
        paragraphs = document.paragraphs
        if index >= len(paragraphs) or paragraphs[index].identity != old.identity:
            index = next((i for i, p in enumerate(paragraphs) if p.identity == old.identity), -1)
        if index < 0:
            return self
        before, after = text_of(old, self.side), text_of(paragraphs[index], self.side)
        if index == self.caret.paragraph and before == after:
            return self
        return Selection.at(self.side, index, moved_offset(before, after, self.caret.offset))


def text_of(paragraph: Paragraph, side: Side) -> str:
    return paragraph.source if side is Side.SOURCE else paragraph.kana


def at_cell(paragraph: Paragraph, index: int, cell: int) -> Selection:
    return Selection.at(Side.BRAILLE, index, alignment.kana_offset(paragraph, cell), cell)


def clamped(document: Document, selection: Selection) -> Selection:
    def inside(position: Position) -> Position:
        index = min(max(position.paragraph, 0), len(document.paragraphs) - 1)
        length = len(text_of(document.paragraphs[index], selection.side))
        return Position(index, min(max(position.offset, 0), length))

    caret, cell = inside(selection.caret), selection.cell
    if cell is not None and (
        cell > len(document.paragraphs[caret.paragraph].cells)
        or alignment.kana_offset(document.paragraphs[caret.paragraph], cell) != caret.offset
    ):
        cell = None
    return selection._replace(caret=caret, anchor=inside(selection.anchor), cell=cell)


def seen_from(document: Document, selection: Selection, side: Side) -> Selection:
    """The same place or the same words on the given side."""
    if selection.side is side:
        return selection
    to_source = side is Side.SOURCE
    first, last = (document.paragraphs[at.paragraph] for at in (selection.start, selection.end))
    caret_of = alignment.source_caret if to_source else alignment.kana_caret
    if selection.is_empty:
        return Selection.at(
            side, selection.caret.paragraph, caret_of(first, selection.caret.offset)
        )
    span_of = alignment.source_span if to_source else alignment.kana_span
    opening, closing = selection.start.offset, selection.end.offset
    reach = closing if first is last else len(text_of(first, selection.side))
    start = Position(selection.start.paragraph, span_of(first, opening, reach)[0])
    end = Position(
        selection.end.paragraph, span_of(last, opening if first is last else 0, closing)[1]
    )
    if selection.caret < selection.anchor:
        return Selection(side, start, end)
    return Selection(side, end, start)


def word_around(document: Document, selection: Selection, side: Side) -> Selection:
    """The braille word at the caret, selected on the given side."""
    index, offset = seen_from(document, selection, Side.BRAILLE).caret
    paragraph = document.paragraphs[index]
    word = alignment.word_at(paragraph, offset)
    if word is None or paragraph.words is None:
        return Selection.at(side, *seen_from(document, selection, side).caret)
    start, end = alignment.word_spans(paragraph)[word]
    if side is Side.SOURCE:
        start, end = paragraph.words[word][:2]
    return Selection(side, Position(index, end), Position(index, start))
