"""Painting the rows of the braille pane."""

from collections.abc import Iterator
from functools import cache
from itertools import groupby

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QFont, QFontMetricsF, QPainter, QPen

from tenji_editor.base.i18n import tr
from tenji_editor.braille.pages import BLANK
from tenji_editor.document.alignment import cell_offset, glyphs_of, kana_offset
from tenji_editor.document.model import Paragraph
from tenji_editor.document.selection import Side
from tenji_editor.layout.live import Row
from tenji_editor.ui.panes.cell_art import CellArt, is_cells
from tenji_editor.ui.panes.colours import Colours
from tenji_editor.ui.panes.marks import draw_mark
from tenji_editor.ui.panes.pane import Pane
from tenji_editor.ui.panes.rows import Sign, columns_of, signs_of

GUTTER = 1.7  # cell pitches, for the line numbers


class BraillePainter:
    def __init__(
        self, pane: Pane, painter: QPainter, colours: Colours, art: CellArt, left: int
    ) -> None:
        self._pane, self._painter, self._colours = pane, painter, colours
        self._art, self._left = art, left
        self._session = session = pane.session
        self._width = session.layout.options.width
        self._caret_row, self._caret_column = session.caret_place()
        self._selection = pane.selection
        self._highlighted = pane.highlighted
        self._marks = cache(pane.marks)
        art.prepare(colours, pane.devicePixelRatioF())
        self._small = QFont(art.font)
        self._small.setPixelSize(max(10, round(art.pitch * 0.58)))

    def draw_row(self, number: int, y: int) -> None:
        painter, art, colours = self._painter, self._art, self._colours
        row = self._session.layout.row(number)
        paragraphs = self._session.document.paragraphs
        paragraph = None if row.paragraph is None else paragraphs[row.paragraph]
        self._draw_frame(row, y, number == self._caret_row)
        composing = number == self._caret_row and self._pane.composition.text
        signs = [s for s in signs_of(row, paragraph) if s.column < self._width or s.cells != BLANK]
        if paragraph and not composing:
            self._draw_word_tiles(signs, y)
            self._draw_selection(row, paragraph, y)
        painter.setFont(art.font)
        if composing:
            self._draw_composing(signs, y)
            return
        for sign in signs:
            if paragraph or sign.cells != BLANK:
                painter.drawPixmap(self._left + sign.column * art.pitch, y, art.image(*sign[1:]))
        if paragraph:
            self._draw_marks(row, paragraph, y)
            self._draw_ending(number, row, paragraph, y, signs)
        if number == self._caret_row:
            column = min(self._caret_column, self._width + 1)
            self._pane.draw_caret(painter, colours, art.box(self._x(column), y, 0))

    def _x(self, column: float) -> float:
        return self._left + column * self._art.pitch

    def _draw_frame(self, row: Row, y: int, has_caret: bool) -> None:
        painter, art, colours = self._painter, self._art, self._colours
        whole = QRectF(0, y, self._pane.viewport().width(), art.height)
        painter.setFont(self._small)
        if row.is_page_line:
            painter.fillRect(whole, colours.band)
        if row.line == 0:
            painter.fillRect(QRectF(0, y, whole.width(), 1), colours.quiet if y else colours.band)
        painter.fillRect(QRectF(self._x(self._width), y, 1, art.height), colours.band.darker(104))
        painter.setPen(colours.accent if has_caret else colours.quiet)
        gutter = art.first_line(self._x(-GUTTER), y, GUTTER - 0.5)
        painter.drawText(
            gutter, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter, str(row.line + 1)
        )
        if row.is_page_line and row.label and row.cells.startswith(BLANK * 8):
            painter.drawText(
                art.first_line(self._x(0.2), y, 8),
                Qt.AlignmentFlag.AlignVCenter,
                self._page_name(row),
            )

    def _page_name(self, row: Row) -> str:
        if self._session.layout.volume_count > 1:
            return tr("Volume {volume}, page {page}", volume=row.volume + 1, page=row.label)
        return tr("Page {page}", page=row.label)

    def _spans(
        self, row: Row, paragraph: Paragraph, span: tuple[int, int]
    ) -> Iterator[tuple[float, int]]:
        """The left edge and the width in cells of a span of kana."""
        for first, last in columns_of(row, *(cell_offset(paragraph, at) for at in span)):
            yield self._x(first), max(1, min(last, self._width) - first)

    def _draw_word_tiles(self, signs: list[Sign], y: int) -> None:
        """A kana of two cells leaves a gap that must not be taken for a space."""
        self._painter.setPen(Qt.PenStyle.NoPen)
        self._painter.setBrush(self._colours.tile)
        for is_blank, group in groupby(signs, lambda sign: sign.cells == BLANK):
            if not is_blank:
                word = list(group)
                cells = word[-1].column + len(word[-1].cells) - word[0].column
                box = self._art.first_line(self._x(word[0].column), y, cells)
                self._painter.drawRoundedRect(box, 4, 4)

    def _draw_selection(self, row: Row, paragraph: Paragraph, y: int) -> None:
        painter, colours = self._painter, self._colours
        is_word = self._selection.is_empty
        span = self._highlighted.span_in(row.paragraph or 0, len(glyphs_of(paragraph).kana))
        if span is None:
            return
        is_own = self._session.selection.side is Side.BRAILLE
        painter.setPen(Qt.PenStyle.NoPen if is_own else QPen(colours.accent, 1.2))
        painter.setBrush(colours.selected if is_own and not is_word else colours.linked)
        for x, cells in self._spans(row, paragraph, span):
            painter.drawRoundedRect(self._art.box(x, y, cells), 4, 4)

    def _draw_marks(self, row: Row, paragraph: Paragraph, y: int) -> None:
        first, last = kana_offset(paragraph, row.start), kana_offset(paragraph, row.end)
        for mark in self._marks(paragraph):
            start, end = mark.kana
            if end < first or last < start:
                continue
            for x, cells in self._spans(row, paragraph, (start, max(end, start + 1))):
                draw_mark(
                    self._painter, mark, self._art.first_line(x, y, cells), self._pane.palette()
                )

    def _draw_ending(
        self, number: int, row: Row, paragraph: Paragraph, y: int, signs: list[Sign]
    ) -> None:
        """The marks that are not embossed: the end of a paragraph, a page break, a cut word."""
        painter, art, colours = self._painter, self._art, self._colours
        index, paragraphs = row.paragraph or 0, self._session.document.paragraphs
        column = signs[-1].column + len(signs[-1].cells) if signs else 0
        box = art.first_line(self._x(column), y, 1)
        painter.setFont(self._small)
        if row.forced:
            painter.setPen(colours.accent)
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter, "!")
        if number != self._session.layout.rows_of(index)[-1]:
            return
        painter.setPen(colours.quiet)
        if paragraph.words is None:
            painter.drawText(
                box.adjusted(0, 0, 9 * art.pitch, 0),
                Qt.AlignmentFlag.AlignVCenter,
                tr("Translating…"),
            )
        elif index + 1 < len(paragraphs) and paragraphs[index + 1].style.page_break_before:
            self._draw_page_break(y + art.height - 2)
        elif signs or number != self._caret_row:
            size, centre = art.pitch * 0.2, box.center()
            corners = ((1, -1), (1, 0.5), (-1, 0.5), (-0.3, -0.2), (-1, 0.5), (-0.3, 1.2))
            painter.setPen(QPen(colours.faint, 1.2))
            painter.drawPolyline([centre + QPointF(x, y) * size for x, y in corners])

    def _draw_page_break(self, y: float) -> None:
        painter, label = self._painter, tr("Page break")
        metrics = QFontMetricsF(self._small)
        end = self._x(self._width)
        painter.setPen(QPen(self._colours.accent, 1.5, Qt.PenStyle.DashLine))
        painter.drawLine(QPointF(self._x(0), y), QPointF(end, y))
        painter.drawText(QPointF(end - metrics.horizontalAdvance(label) - 4, y - 4), label)

    def _draw_composing(self, signs: list[Sign], y: int) -> None:
        """The composition pushes the rest of the row aside, and the row slides to keep it seen."""
        painter, art, colours = self._painter, self._art, self._colours
        text, cursor, clause = self._pane.composition
        column = self._caret_column
        overflow = self._x(column + cursor + 1) - self._pane.viewport().width()
        painter.save()
        painter.setClipRect(QRectF(max(0, self._x(0) - 2), y, 1e6, art.height))
        painter.translate(-max(0.0, overflow), 0)
        signs = [s._replace(column=s.column + len(text) * (s.column >= column)) for s in signs]
        self._draw_word_tiles(signs, y)
        for sign in signs:
            painter.drawPixmap(QPointF(self._x(sign.column), y), art.image(*sign[1:]))
        box = art.box(self._x(column), y, len(text))
        painter.fillRect(box, colours.linked)
        painter.fillRect(
            art.box(self._x(column + clause[0]), y, clause[1] - clause[0]), colours.selected
        )
        painter.fillRect(QRectF(box.left(), box.bottom() - 2, box.width(), 2), colours.accent)
        for index, char in enumerate(text, column):
            if is_cells(char):
                painter.drawPixmap(QPointF(self._x(index), y), art.image("", char))
            else:
                painter.setPen(colours.ink)
                painter.drawText(
                    art.first_line(self._x(index), y, 1), Qt.AlignmentFlag.AlignCenter, char
                )
        self._pane.draw_caret(painter, colours, art.box(self._x(column + cursor), y, 0))
        painter.restore()
