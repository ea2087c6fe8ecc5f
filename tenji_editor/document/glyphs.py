"""Spaced kana and its cells, cut into the smallest pairs that belong together."""

import re
from bisect import bisect_left, bisect_right
from functools import lru_cache
from itertools import accumulate

from tenji_editor.braille import Role, Unit, align, encode
from tenji_editor.braille.pages import BLANK
from tenji_editor.braille.units import cells_of

_SPELLED_OUT = (Role.NUMBER, Role.LETTERS, Role.FOREIGN_WORD, Role.ADDRESS)
_SIGNS_AND_CELL = re.compile("[⠼⠰⠠⠈⠐]*.")

_Glyph = tuple[int, int, Role]  # the length of its kana and of its cells


class Glyphs:
    """A glyph is a mora, a symbol, a blank, or one digit or letter with the signs before it."""

    def __init__(self, kana: str, cells: str) -> None:
        self.kana = kana
        self.cells = cells
        glyphs = _word_by_word(kana, cells) or _glyphs(align(kana, cells))
        self.roles: tuple[Role, ...]
        kana_lengths, cell_lengths, self.roles = (
            zip(*glyphs, strict=True) if glyphs else ((), (), ())
        )
        # One more entry than there are glyphs: the last is the end.
        self.kana_starts = list(accumulate(kana_lengths, initial=0))
        self.cell_starts = list(accumulate(cell_lengths, initial=0))

    def texts(self) -> list[tuple[str, str]]:
        return [self.text(index) for index in range(len(self.roles))]

    def text(self, index: int) -> tuple[str, str]:
        kana, cells = self.kana_starts, self.cell_starts
        return self.kana[kana[index] : kana[index + 1]], self.cells[cells[index] : cells[index + 1]]

    def index_at_cell(self, offset: int) -> int:
        return bisect_right(self.cell_starts, offset) - 1

    def cell_offset(self, kana_offset: int) -> int:
        if kana_offset >= len(self.kana):
            return len(self.cells)
        index = bisect_left(self.kana_starts, kana_offset)
        if self.kana_starts[index] > kana_offset:
            index -= 1
        elif self.roles[index] is Role.CLOSING and not self.text(index)[0]:
            index += 1  # an implied closing sign stays with the word that it closes
        return self.cell_starts[index]

    def kana_offset(self, cell_offset: int) -> int:
        return self.kana_starts[max(0, self.index_at_cell(cell_offset))]

    def step(self, kana_offset: int, forward: bool) -> int:
        """The next or previous kana offset at which a caret may stand."""
        if forward:
            index = min(bisect_right(self.kana_starts, kana_offset), len(self.roles))
        else:
            index = max(bisect_left(self.kana_starts, kana_offset) - 1, 0)
        return self.kana_starts[index]


def _glyphs(units: list[Unit]) -> list[_Glyph]:
    glyphs: list[_Glyph] = []
    for unit in units:
        spelled = _SIGNS_AND_CELL.findall(unit.cells) if unit.role in _SPELLED_OUT else ()
        if spelled and len(spelled) == len(unit.kana):
            glyphs += ((1, len(cells), unit.role) for cells in spelled)
        else:
            glyphs.append((len(unit.kana), len(unit.cells), unit.role))
    return glyphs


def _word_by_word(kana: str, cells: str) -> list[_Glyph] | None:
    """Far quicker after an edit, but only for words that are written the same on their own."""
    words, written = kana.split(" "), cells.split(BLANK)
    if len(words) != len(written):
        return None
    glyphs: list[_Glyph] = []
    for found in map(_word_alone, words, written):
        if found is None:
            return None
        glyphs += found
    return glyphs[:-1]


@lru_cache(maxsize=2048)
def _word_alone(kana: str, cells: str) -> list[_Glyph] | None:
    units = encode(kana)
    return [*_glyphs(units), (1, 1, Role.BLANK)] if cells_of(units) == cells else None
