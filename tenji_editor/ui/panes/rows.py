"""What stands in each column of a row of the braille pane."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from tenji_editor.braille import to_kana
from tenji_editor.document.alignment import glyphs_of
from tenji_editor.document.glyphs import Glyphs
from tenji_editor.document.model import Paragraph
from tenji_editor.layout.live import Row


class Sign(NamedTuple):
    column: int
    kana: str
    cells: str


@lru_cache(maxsize=64)
def signs_of(row: Row, paragraph: Paragraph | None) -> list[Sign]:
    if paragraph is None:
        return _read_back(row.cells)
    glyphs = glyphs_of(paragraph)
    signs: list[Sign] = []
    for column, start, end in row.pieces:
        for index in range(glyphs.index_at_cell(start), len(glyphs.roles)):
            first = glyphs.cell_starts[index]
            if first >= end:
                break
            kana, cells = glyphs.text(index)
            if shown := cells[max(0, start - first) : end - first]:
                whole = first >= start
                signs.append(Sign(column + max(0, first - start), kana if whole else "", shown))
    covered = {sign.column + cell for sign in signs for cell in range(len(sign.cells))}
    added = (Sign(at, "", cell) for at, cell in enumerate(row.cells) if at not in covered)
    return sorted([*signs, *added])


def columns_of(row: Row, start: int, end: int) -> Iterator[tuple[int, int]]:
    """Where the row shows a span of its paragraph's cells."""
    for piece in row.pieces:
        first, last = max(start, piece.start), min(end, piece.end)
        if first < last:
            yield piece.column + first - piece.start, piece.column + last - piece.start


@lru_cache(maxsize=16)
def _read_back(cells: str) -> list[Sign]:
    glyphs = Glyphs(to_kana(cells), cells)
    return [Sign(glyphs.cell_starts[index], *text) for index, text in enumerate(glyphs.texts())]
