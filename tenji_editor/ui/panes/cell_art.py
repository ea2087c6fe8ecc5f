"""Drawing cells and their kana on a grid. No braille font is needed."""

from functools import lru_cache

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen, QPixmap

from tenji_editor.braille.pages import BLANK
from tenji_editor.ui.panes.colours import Colours
from tenji_editor.ui.panes.options import View

_CELL_HEIGHT = 1.2  # all sizes are in cell pitches
_KANA_HEIGHT = 1.16
_KANA_SIZE = 0.9
_DOT_PITCH = 0.35
_RAISED, _FLAT = 0.125, 0.04
_ROW_GAP = {View.BOTH: 0.46, View.KANA: 0.38, View.CELLS: 0.4}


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

    def box(self, x: float, y: float, cells: float) -> QRectF:
        return QRectF(x, y + self.margin - 1, cells * self.pitch, self.height - 2 * self.margin + 2)

    def first_line(self, x: float, y: float, cells: float) -> QRectF:
        """Where the kana is, or the cells when they are shown alone."""
        height = self.kana_height or self.cell_height + 2
        return QRectF(x, y + self.margin - 1, cells * self.pitch, height)

    def draw(
        self, painter: QPainter, x: float, y: float, kana: str, cells: str, colours: Colours
    ) -> None:
        top = y + self.margin
        if self.cell_height and (cells != BLANK or not self.kana_height):
            self._draw_cells(painter, x, top + self.kana_height, cells, colours.ink, colours)
        if not self.kana_height:
            return
        if cells == BLANK:
            self._draw_blank(painter, x, top, colours)
        elif not is_cells(kana):
            self._draw_kana(painter, x, top, kana, max(1, len(cells)), colours.ink)
        elif not self.cell_height:  # a sign that has no kana stays as dots
            self._draw_cells(painter, x, top, cells, colours.quiet, colours)

    def _draw_cells(
        self, painter: QPainter, x: float, y: float, cells: str, ink: QColor, colours: Colours
    ) -> None:
        ratio = painter.device().devicePixelRatioF()
        for index, cell in enumerate(cells):
            image = _cell_image(cell, self.pitch, ratio, ink.rgba(), colours.faint.rgba())
            painter.drawPixmap(QPointF(x + index * self.pitch, y), image)

    def _draw_blank(self, painter: QPainter, x: float, y: float, colours: Colours) -> None:
        side = round(self.pitch * 0.3)
        left, top = round(x + (self.pitch - side) / 2), round(y + (self.kana_height - side) / 2)
        painter.setPen(QPen(colours.faint, 1))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRect(QRectF(left + 0.5, top + 0.5, side, side))

    def _draw_kana(
        self, painter: QPainter, x: float, y: float, kana: str, cells: int, ink: QColor
    ) -> None:
        room, width = cells * self.pitch, self._metrics.horizontalAdvance(kana)
        baseline = y + self.kana_height / 2 + self.font.pixelSize() * 0.37
        painter.setPen(ink)
        if width <= room:
            # A digit or letter stands over its own cell, not over the sign before it.
            lead = room - self.pitch if kana.isascii() and len(kana) == 1 else 0
            painter.drawText(QPointF(x + lead + (room - lead - width) / 2, baseline), kana)
            return
        painter.save()
        painter.translate(x, baseline)
        painter.scale(room / width, 1)
        painter.drawText(QPointF(), kana)
        painter.restore()


@lru_cache(maxsize=256)
def _cell_image(cell: str, pitch: int, ratio: float, ink: int, faint: int) -> QPixmap:
    height = round(pitch * _CELL_HEIGHT)
    image = QPixmap(round(pitch * ratio), round(height * ratio))
    image.setDevicePixelRatio(ratio)
    image.fill(Qt.GlobalColor.transparent)
    # Whole pixels between the dots make them all look alike.
    step = round(pitch * _DOT_PITCH * ratio) / ratio
    left, top = (
        round((pitch - step) / 2 * ratio) / ratio,
        round((height / 2 - step) * ratio) / ratio,
    )
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        for dot in range(6):
            raised = (ord(cell) - ord(BLANK)) >> dot & 1
            radius = pitch * (_RAISED if raised else _FLAT)
            painter.setBrush(QColor.fromRgba(ink if raised else faint))
            painter.drawEllipse(
                QPointF(left + dot // 3 * step, top + dot % 3 * step), radius, radius
            )
    return image
