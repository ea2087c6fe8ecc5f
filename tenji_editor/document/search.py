"""Finding and replacing in the source, the kana or the cells."""

import re
from collections.abc import Iterator
from enum import StrEnum
from typing import NamedTuple

from tenji_editor.base.progress import Progress, no_progress
from tenji_editor.braille import to_cells, to_hiragana
from tenji_editor.document.alignment import glyphs_of
from tenji_editor.document.cell_edits import replace_cells
from tenji_editor.document.edits import replace_kana, replace_source
from tenji_editor.document.entered import as_plain_text, as_spaced_kana
from tenji_editor.document.history import Position
from tenji_editor.document.model import Document, Paragraph
from tenji_editor.document.selection import Selection, Side
from tenji_editor.translate.translator import Translator


class Scope(StrEnum):
    SOURCE = "source"
    LETTERS = "letters"  # the kana, however it is spaced
    KANA = "kana"
    CELLS = "cells"

    @property
    def side(self) -> Side:
        return Side.SOURCE if self is Scope.SOURCE else Side.BRAILLE


class Match(NamedTuple):
    """Offsets count in the text of the scope."""

    paragraph: int
    start: int
    end: int


class Search:
    def __init__(self, query: str, scope: Scope, translator: Translator) -> None:
        self.scope = scope
        self._translator = translator
        wanted = self._in_scope(query)
        if scope is Scope.LETTERS:
            pattern = " *".join(map(re.escape, wanted.replace(" ", "")))
        else:
            pattern = re.escape(wanted)
        self._pattern = re.compile(pattern or "(?!)")

    def matches(self, document: Document) -> list[Match]:
        return [
            Match(index, *span)
            for index, paragraph in enumerate(document.paragraphs)
            for span in self._spans(paragraph)
        ]

    def selection_of(self, document: Document, match: Match) -> Selection:
        index, start, end = match
        if self.scope is Scope.CELLS:
            glyphs = glyphs_of(document.paragraphs[index])
            start = glyphs.kana_offset(start)
            end = glyphs.kana_starts[glyphs.index_at_cell(end - 1) + 1]
        return Selection(self.scope.side, Position(index, end), Position(index, start))

    def replaced(self, paragraph: Paragraph, start: int, end: int, text: str) -> Paragraph:
        edit = {Scope.SOURCE: replace_source, Scope.CELLS: replace_cells}.get(
            self.scope, replace_kana
        )
        return edit(paragraph, start, end, self._in_scope(text), self._translator)

    def replaced_everywhere(
        self, document: Document, text: str, progress: Progress = no_progress
    ) -> tuple[dict[int, Paragraph], int]:
        """The changed paragraphs by their index, and the number of places."""
        changed, count = {}, 0
        for index, paragraph in enumerate(document.paragraphs):
            progress(index, len(document.paragraphs))
            for start, end in reversed(list(self._spans(paragraph))):
                changed[index] = paragraph = self.replaced(paragraph, start, end, text)
                count += 1
        return changed, count

    def _in_scope(self, text: str) -> str:
        text = as_plain_text(text).replace("\n", " ")
        if self.scope is Scope.SOURCE:
            return text
        kana = as_spaced_kana(text, self._translator)
        return to_cells(kana) if self.scope is Scope.CELLS else kana

    def _spans(self, paragraph: Paragraph) -> Iterator[tuple[int, int]]:
        if self.scope is Scope.SOURCE:
            text = paragraph.source
        else:
            text = paragraph.cells if self.scope is Scope.CELLS else to_hiragana(paragraph.kana)
        return (found.span() for found in self._pattern.finditer(text))
