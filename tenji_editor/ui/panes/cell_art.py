"""Drawing cells and their kana on a grid. No braille font is needed."""

from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPalette, QPen, QPixmap

from tenji_editor.braille.pages import BLANK
from tenji_editor.braille.symbols import CONNECTOR
from tenji_editor.ui.panes.colours import Colours
from tenji_editor.ui.panes.options import View

_CELL_HEIGHT = 1.2  # all sizes are in cell pitches
_KANA_HEIGHT = 1.16
_KANA_SIZE = 0.9
_DOT_PITCH = 0.35
_RAISED, _FLAT = 0.125, 0.04
_MOST_IMAGES = 1000
_ROW_GAP = {View.BOTH: 0.46, View.KANA: 0.42, View.CELLS: 0.4}


def is_cells(text: str) -> bool:
    return all(BLANK <= char <= "⣿" for char in text)


class CellArt:
    """The measures of one row at one size, from its top."""

    def __init__(self, pitch: int, view: View, font: QFont) -> None:
        self.pitch, self.view = pitch, view
        self.font = QFont(font)
        self.font.setPixelSize(max(1, round(pitch * _KANA_SIZE)))
        self._metrics = QFontMetricsF(self.font)
        self.margin = round(pitch * _ROW_GAP[view] / 2)
        self.kana_height = 0 if view is View.CELLS else round(pitch * _KANA_HEIGHT)
        self.cell_height = 0 if view is View.KANA else round(pitch * _CELL_HEIGHT)
        self.height = self.kana_height + self.cell_height + 2 * self.margin
        self._images: dict[tuple[str, str], QPixmap] = {}
        self._drawn_with = (Colours.of(QPalette()), 1.0)

    def box(self, x: float, y: float, cells: float) -> QRectF:
        return QRectF(x, y + self.margin - 1, cells * self.pitch, self.height - 2 * self.margin + 2)

    def first_line(self, x: float, y: float, cells: float) -> QRectF:
        """Where the kana is, or the cells when they are shown alone."""
        height = self.kana_height or self.cell_height + 2
        return QRectF(x, y + self.margin - 1, cells * self.pitch, height)

    def prepare(self, colours: Colours, ratio: float) -> None:
        if self._drawn_with != (colours, ratio) or len(self._images) > _MOST_IMAGES:
            self._images.clear()
            self._drawn_with = (colours, ratio)

    def image(self, kana: str, cells: str) -> QPixmap:
        """One sign, as high as a row. A book has few different ones, so each is drawn once."""
        if (image := self._images.get((kana, cells))) is None:
            colours, ratio = self._drawn_with
            size = QSizeF(max(1, len(cells)) * self.pitch, self.height) * ratio
            self._images[kana, cells] = image = QPixmap(size.toSize())
            image.setDevicePixelRatio(ratio)
            image.fill(Qt.GlobalColor.transparent)
            with QPainter(image) as painter:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                painter.setFont(self.font)
                painter.translate(0, self.margin)
                self._draw(painter, kana, cells, colours)
        return image

    def _draw(self, painter: QPainter, kana: str, cells: str, colours: Colours) -> None:
        if self.cell_height and (cells != BLANK or not self.kana_height):
            self._draw_cells(painter, self.kana_height, cells, colours.ink, colours.faint)
        if not self.kana_height:
            return
        if cells == BLANK:
            self._draw_blank(painter, colours.faint)
        elif not is_cells(kana):
            self._draw_kana(painter, kana, max(1, len(cells)), colours.ink)
        elif not kana and cells == CONNECTOR:
            self._draw_kana(painter, "_", 1, colours.quiet)
        elif not self.cell_height:  # a sign that has no kana stays as dots
            self._draw_cells(painter, 0, cells, colours.quiet, colours.faint)

    def _draw_cells(
        self, painter: QPainter, y: int, cells: str, ink: QColor, faint: QColor
    ) -> None:
        step = round(self.pitch * _DOT_PITCH)  # whole pixels make all the dots look alike
        left, top = (self.pitch - step) // 2, y + round(self.pitch * _CELL_HEIGHT / 2) - step
        painter.setPen(Qt.PenStyle.NoPen)
        for index, cell in enumerate(cells):
            for dot in range(6):
                raised = (ord(cell) - ord(BLANK)) >> dot & 1
                radius = self.pitch * (_RAISED if raised else _FLAT)
                centre = QPointF(left + index * self.pitch + dot // 3 * step, top + dot % 3 * step)
                painter.setBrush(ink if raised else faint)
                painter.drawEllipse(centre, radius, radius)

    def _draw_blank(self, painter: QPainter, colour: QColor) -> None:
        side = round(self.pitch * 0.3)
        left, top = (self.pitch - side) // 2, (self.kana_height - side) // 2
        painter.setPen(QPen(colour, max(1.0, self.pitch / 18)))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRect(QRectF(left + 0.5, top + 0.5, side, side))

    def _draw_kana(self, painter: QPainter, kana: str, cells: int, ink: QColor) -> None:
        room, width = cells * self.pitch, self._metrics.horizontalAdvance(kana)
        baseline = self.kana_height / 2 + self.font.pixelSize() * 0.37
        # A digit or letter stands over its own cell, not over the sign before it.
        lead = room - self.pitch if kana.isascii() and len(kana) == 1 else 0
        if width > room:
            painter.scale(room / width, 1)
        painter.setPen(ink)
        painter.drawText(QPointF(lead + max(0.0, room - lead - width) / 2, baseline), kana)
