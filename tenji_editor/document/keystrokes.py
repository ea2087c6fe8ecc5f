"""What typing, deleting and pasting do to a document at its selection."""

import unicodedata
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from tenji_editor.braille import to_kana
from tenji_editor.braille.pages import BLANK
from tenji_editor.document import cell_edits, edits
from tenji_editor.document.alignment import cell_offset, glyphs_of
from tenji_editor.document.history import Edit, Position, Splice
from tenji_editor.document.model import Document, Paragraph
from tenji_editor.document.selection import Selection, Side, at_cell, text_of
from tenji_editor.document.splitting import Halves, join, split_at_kana, split_at_source
from tenji_editor.translate.translator import Translator


class Outcome(NamedTuple):
    edit: Edit
    selection: Selection


class Typist:
    """Each method tells the edit that one keystroke makes, and where it leaves the caret."""

    def __init__(self, document: Document, selection: Selection, translator: Translator) -> None:
        self._paragraphs = document.paragraphs
        self._selection = selection
        self._side = selection.side
        self._translator = translator

    def text(self, text: str) -> Outcome:
        """Source text or spaced kana, by the side; a line end starts a new paragraph."""
        first, *others = text.split("\n")
        old, start, end = self._target()
        if text == " " and self._is_before_new_blank(old):
            return self._outcome([old], start + 1)
        paragraph, offset = self._typed(old, start, end, first)
        if not others:
            return self._noting_new_blank(self._outcome([paragraph], offset), old, paragraph)
        head, tail = self._split(paragraph, offset)
        style = replace(tail.style, page_break_before=False)
        if self._side is Side.SOURCE:  # left to be drafted, since a whole book may be pasted
            middle = [Paragraph(line, style=style) for line in others[:-1]]
        else:
            middle = [
                self._typed(Paragraph(words=(), style=style), 0, 0, t)[0] for t in others[:-1]
            ]
        tail, offset = self._typed(tail, 0, 0, others[-1])
        return self._outcome([head, *middle, tail], offset)

    def cells(self, cells: str) -> Outcome:
        if "\n" in cells:
            return self.text("\n".join(map(to_kana, cells.split("\n"))))
        paragraph, start, end = self._target()
        if cells == BLANK and self._is_before_new_blank(paragraph):
            return self._outcome([paragraph], start + 1)
        exact = self._selection.cell if self._selection.is_empty else None
        if exact is not None:
            return self._typed_cells(paragraph, exact, exact, cells)
        start, end = cell_offset(paragraph, start), cell_offset(paragraph, end)
        return self._typed_cells(paragraph, start, end, cells)

    def erase(self, forward: bool, by_cell: bool = False) -> Outcome | None:
        """Delete or Backspace. None at an end of the document."""
        if not self._selection.is_empty:
            return self.text("")
        index, offset = self._selection.caret
        paragraph = self._paragraph(index)
        length = len(text_of(paragraph, self._side))
        exact = self._selection.cell
        cell = cell_offset(paragraph, offset) if exact is None else exact
        if by_cell and self._side is Side.BRAILLE and cell != forward * len(paragraph.cells):
            start = cell if forward else cell - 1
            return self._typed_cells(paragraph, start, start + 1, "")
        if offset == forward * length:
            return self._join(index if forward else index - 1)
        if self._side is Side.SOURCE:
            other = step_in_source(paragraph.source, offset, forward)
        else:  # Backspace takes the small ゃ alone; Delete must not leave it alone
            other = glyphs_of(paragraph).step(offset, forward) if forward else offset - 1
        paragraph, offset = self._typed(paragraph, min(offset, other), max(offset, other), "")
        return self._outcome([paragraph], offset)

    def page_break(self) -> Outcome:
        """At the start of a paragraph this also takes a page break away."""
        index, offset = self._selection.caret
        paragraph = self._paragraph(index)
        if offset == 0:
            breaks = not paragraph.style.page_break_before
            result = [edits.restyled(paragraph, page_break_before=breaks)]
        else:
            head, tail = self._split(paragraph, offset)
            result = [head, edits.restyled(tail, page_break_before=True)]
            at_end = offset == len(text_of(paragraph, self._side))
            if at_end and index + 1 < len(self._paragraphs):
                index += 1
                result = [edits.restyled(self._paragraphs[index], page_break_before=True)]
        caret = Selection.at(self._side, index + len(result) - 1, 0)
        return Outcome(Edit([Splice(index, 1, result)]), caret)

    def copied(self) -> list[Paragraph]:
        """A selection that crosses paragraphs, with its source, pins and styles."""
        start, end = self._selection.start, self._selection.end
        return [
            self._after(start),
            *self._paragraphs[start.paragraph + 1 : end.paragraph],
            self._before(end),
        ]

    def paragraphs(self, copied: Sequence[Paragraph]) -> Outcome:
        """Paste what `copied` gave."""
        paragraph, offset = self._typed(*self._target(), "")
        head, tail = self._split(paragraph, offset)
        new = [replace(each, identity=Paragraph().identity, origin=None) for each in copied]
        new[0] = join(head, new[0], self._translator)[0]
        length = len(new[-1].source)
        new[-1], seam = join(new[-1], tail, self._translator)
        return self._outcome(new, length if self._side is Side.SOURCE else seam)

    def _paragraph(self, index: int) -> Paragraph:
        return edits.drafted(self._paragraphs[index], self._translator)

    def _target(self) -> tuple[Paragraph, int, int]:
        """One paragraph and the span of it to replace; a longer selection is cut out first."""
        start, end = self._selection.start, self._selection.end
        if start.paragraph == end.paragraph:
            return self._paragraph(start.paragraph), start.offset, end.offset
        head = self._before(start)
        joined, seam = join(head, self._after(end), self._translator)
        offset = len(head.source) if self._side is Side.SOURCE else seam
        return joined, offset, offset

    def _before(self, position: Position) -> Paragraph:
        return self._split(self._paragraph(position.paragraph), position.offset)[0]

    def _after(self, position: Position) -> Paragraph:
        paragraph = self._paragraph(position.paragraph)
        return self._split(paragraph, position.offset)[1] if position.offset else paragraph

    def _split(self, paragraph: Paragraph, offset: int) -> Halves:
        split = split_at_source if self._side is Side.SOURCE else split_at_kana
        return split(paragraph, offset, self._translator)

    def _typed(
        self, paragraph: Paragraph, start: int, end: int, text: str
    ) -> tuple[Paragraph, int]:
        if start == end and not text:
            return paragraph, start
        if self._side is Side.BRAILLE:
            return edits.type_kana(paragraph, start, end, text, self._translator)
        return edits.replace_source(paragraph, start, end, text, self._translator), start + len(
            text
        )

    def _typed_cells(self, paragraph: Paragraph, start: int, end: int, cells: str) -> Outcome:
        new, cell = cell_edits.type_cells(paragraph, start, end, cells, self._translator)
        caret = at_cell(new, self._selection.start.paragraph, cell)
        return self._noting_new_blank(
            self._outcome([new], 0)._replace(selection=caret), paragraph, new
        )

    def _is_before_new_blank(self, paragraph: Paragraph) -> bool:
        offset = self._selection.caret.offset
        return self._selection.before_new_blank and paragraph.kana[offset : offset + 1] == " "

    def _noting_new_blank(self, outcome: Outcome, old: Paragraph, new: Paragraph) -> Outcome:
        was, now = (
            old.kana[self._selection.end.offset :],
            new.kana[outcome.selection.caret.offset :],
        )
        is_new = self._selection.before_new_blank or not was.startswith(" ")
        noted = self._side is Side.BRAILLE and now.startswith(" ") and is_new
        return outcome._replace(selection=outcome.selection._replace(before_new_blank=noted))

    def _join(self, index: int) -> Outcome | None:
        if not 0 <= index < len(self._paragraphs) - 1:
            return None
        first, second = self._paragraph(index), self._paragraph(index + 1)
        if second.style.page_break_before:  # the break stands between them, so it goes first
            unbroken = edits.restyled(second, page_break_before=False)
            return Outcome(Edit([Splice(index + 1, 1, [unbroken])]), self._selection)
        joined, seam = join(first, second, self._translator)
        offset = len(first.source) if self._side is Side.SOURCE else seam
        return Outcome(Edit([Splice(index, 2, [joined])]), Selection.at(self._side, index, offset))

    def _outcome(self, paragraphs: list[Paragraph], offset: int) -> Outcome:
        first, last = self._selection.start.paragraph, self._selection.end.paragraph
        return Outcome(
            Edit([Splice(first, last - first + 1, paragraphs)]),
            Selection.at(self._side, first + len(paragraphs) - 1, offset),
        )


def step_in_source(source: str, offset: int, forward: bool) -> int:
    """One character on or back; a variation selector or combining mark goes with its base."""
    step = 1 if forward else -1
    offset += step
    while 0 < offset < len(source) and unicodedata.category(source[offset]) == "Mn":
        offset += step
    return min(max(offset, 0), len(source))
