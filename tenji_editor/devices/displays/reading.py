"""The part of a book that is under the reader's fingers, and how the keys move it."""

from bisect import bisect_right
from collections.abc import Sequence
from typing import Protocol

from tenji_editor.braille.pages import BLANK, Volume
from tenji_editor.devices.displays.keys import Action

_CURSOR_DOTS = 0xC0  # 7 and 8


class Text(Protocol):
    """Lines of cells in pages. Both are counted from 0 through the whole book."""

    def row_count(self) -> int: ...

    def cells(self, row: int) -> str: ...

    def page_of(self, row: int) -> int: ...


class FinishedText:
    def __init__(self, volumes: Sequence[Volume]) -> None:
        pages = [rows or [""] for volume in volumes for rows in volume.rows()] or [[""]]
        self.page_count = len(pages)
        self._rows = [(page, cells) for page, rows in enumerate(pages) for cells in rows]

    def row_count(self) -> int:
        return len(self._rows)

    def cells(self, row: int) -> str:
        return self._rows[row][1]

    def page_of(self, row: int) -> int:
        return self._rows[row][0]


class Viewport:
    def __init__(self, text: Text, width: int) -> None:
        self.text = text
        self.width = width
        self.row = 0
        self.offset = 0

    def cells(self, cursor: int | None = None) -> str:
        """What the pins show. `cursor` is a column of the line."""
        end = next((start for start in self._starts() if start > self.offset), None)
        shown = list(self._line()[self.offset : end][: self.width].ljust(self.width, BLANK))
        if cursor is not None and 0 <= (at := cursor - self.offset) < self.width:
            shown[at] = chr(ord(shown[at]) | _CURSOR_DOTS)
        return "".join(shown)

    def column_at(self, cell: int) -> int:
        """The column under a routing key; the blanks after the last word shown all mean its end."""
        return self.offset + min(cell, len(self.cells().rstrip(BLANK)))

    def follow(self, row: int, column: int = 0) -> None:
        self.row = max(0, min(row, self.text.row_count() - 1))
        start = max(start for start in self._starts() if start <= column)
        self.offset = max(start, column - self.width + 1)

    def go_to_page(self, page: int) -> None:
        rows = range(self.text.row_count())
        page = max(0, min(page, self.text.page_of(rows[-1])))
        self.follow(bisect_right(rows, page - 1, key=self.text.page_of))

    def move(self, action: Action) -> None:
        last = self.text.row_count() - 1
        if action is Action.PAN_RIGHT:
            if later := [start for start in self._starts() if start > self.offset]:
                self.offset = later[0]
            elif self.row < last:
                self.follow(self.row + 1)
        elif action is Action.PAN_LEFT:
            if self.offset > 0:
                self.offset = max(start for start in self._starts() if start < self.offset)
            elif self.row > 0:
                self.row -= 1
                self.offset = self._starts()[-1]
        elif action is Action.LINE_UP:
            self.follow(self.row - 1)
        elif action is Action.LINE_DOWN:
            self.follow(self.row + 1)
        elif action is Action.PREVIOUS_PAGE:
            self.go_to_page(self.text.page_of(self.row) - 1)
        elif action is Action.NEXT_PAGE:
            if self.text.page_of(self.row) < self.text.page_of(last):
                self.go_to_page(self.text.page_of(self.row) + 1)
        elif action is Action.TOP:
            self.follow(0)
        elif action is Action.BOTTOM:
            self.follow(last)

    def _line(self) -> str:
        return self.text.cells(self.row).rstrip(BLANK)

    def _starts(self) -> list[int]:
        """Where each view of the line begins. A word that fits the display is never cut."""
        line, starts = self._line(), [0]
        while len(line) - starts[-1] > self.width:
            blank = line.rfind(BLANK, starts[-1], starts[-1] + self.width + 1)
            starts.append(blank + 1 if blank >= 0 else starts[-1] + self.width)
        return starts
