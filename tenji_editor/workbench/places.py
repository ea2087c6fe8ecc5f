"""Between a position in the text and the volume, page and line that a proofreader quotes."""

from functools import cached_property
from typing import NamedTuple

from tenji_editor.base.i18n import tr
from tenji_editor.braille import to_katakana
from tenji_editor.document.alignment import cell_offset, kana_offset
from tenji_editor.document.history import Position
from tenji_editor.document.model import Document
from tenji_editor.layout.live import LiveLayout, Row


class Place(NamedTuple):
    volume: int  # from 1
    page: str  # its number in the braille, or #3 for a third page that has none
    line: int  # from 1; the page line counts

    def __str__(self) -> str:
        where = tr("p. {page}, line {line}", page=self.page, line=self.line)
        if self.volume == 1:
            return where
        return tr("vol. {volume}, {where}", volume=self.volume, where=where)


class Places:
    def __init__(self, document: Document, layout: LiveLayout | None = None) -> None:
        self._paragraphs = document.paragraphs
        self._layout = layout or LiveLayout(document)

    def place(self, position: Position) -> Place:
        if not self._paragraphs:
            return Place(1, "1", 1)
        row = self._layout.row(self._locate(position)[0])
        return Place(row.volume + 1, _page_name(row), row.line + 1)

    def column(self, position: Position) -> int:
        return self._locate(position)[1]

    def position(self, place: Place) -> Position | None:
        """The start of that line, or of the nearest with text. None if there is no such page."""
        layout = self._layout
        first = self._first_rows.get((place.volume, to_katakana(place.page).replace(" ", "")))
        if first is None:
            return None
        wanted = min(first + max(place.line - 1, 0), layout.row_count - 1)
        for index in (*range(wanted, min(wanted + 3, layout.row_count)), *range(wanted, -1, -1)):
            row = layout.row(index)
            if row.paragraph is not None:
                offset = kana_offset(self._paragraphs[row.paragraph], row.start)
                return Position(row.paragraph, offset)
        return None

    def _locate(self, position: Position) -> tuple[int, int]:
        paragraph, offset = position
        cells = cell_offset(self._paragraphs[paragraph], offset) if offset else 0
        return self._layout.locate(paragraph, cells)

    @cached_property
    def _first_rows(self) -> dict[tuple[int, str], int]:
        layout = self._layout
        firsts = [layout.first_row(page) for page in reversed(range(layout.page_count))]
        rows = ((layout.row(index), index) for index in firsts if index < layout.row_count)
        return {(row.volume + 1, _page_name(row)): index for row, index in rows}


def _page_name(row: Row) -> str:
    return row.label or f"#{row.page + 1}"
