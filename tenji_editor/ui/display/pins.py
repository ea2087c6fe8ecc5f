"""Cells drawn as pins, and the on-screen row of them."""

from PySide6.QtCore import QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QSizePolicy, QWidget

from tenji_editor.base.i18n import tr
from tenji_editor.braille.pages import BLANK
from tenji_editor.devices.displays.keys import Action, Key

# Sizes are in cell widths. Dots 1 to 8, as column and row:
_DOTS = ((0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (0, 3), (1, 3))
_PITCH, _RAISED, _LOWERED = 0.4, 0.15, 0.05
_WIDEST_CELL, _MARGIN = 30, 8  # pixels
_KEYS: dict[int, Action] = {
    Qt.Key.Key_Left: Action.PAN_LEFT,
    Qt.Key.Key_Right: Action.PAN_RIGHT,
    Qt.Key.Key_Up: Action.LINE_UP,
    Qt.Key.Key_Down: Action.LINE_DOWN,
    Qt.Key.Key_PageUp: Action.PREVIOUS_PAGE,
    Qt.Key.Key_PageDown: Action.NEXT_PAGE,
    Qt.Key.Key_Home: Action.TOP,
    Qt.Key.Key_End: Action.BOTTOM,
}


def draw_cells(
    painter: QPainter,
    corner: QPointF,
    width: float,
    cells: str,
    colour: QColor,
    radius: float = _RAISED,
) -> None:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(colour)
    for index, cell in enumerate(cells):
        for dot, (column, row) in enumerate(_DOTS):
            if (ord(cell) - ord(BLANK)) >> dot & 1:
                centre = QPointF(index + 0.3 + column * _PITCH, 0.3 + row * _PITCH)
                painter.drawEllipse(corner + centre * width, radius * width, radius * width)


class Pins(QWidget):
    """A click on a cell is its routing key."""

    pressed = Signal(object)
    escaped = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.cells = BLANK
        self.setAccessibleName(tr("Pins; the arrow keys pan and move by line"))
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)

    def show_cells(self, cells: str) -> None:
        if cells != self.cells:
            self.cells = cells
            self.setAccessibleDescription(cells.rstrip(BLANK))
            self.update()

    def cell_width(self) -> float:
        return min((self.width() - 2 * _MARGIN) / len(self.cells), _WIDEST_CELL)

    def sizeHint(self) -> QSize:
        return QSize(640, round(1.8 * _WIDEST_CELL) + 2 * _MARGIN)

    def paintEvent(self, event: QPaintEvent) -> None:
        width, palette = self.cell_width(), self.palette()
        frame = QRectF(1, 1, len(self.cells) * width + 2 * _MARGIN - 2, self.height() - 2)
        corner = QPointF(_MARGIN, (self.height() - 1.8 * width) / 2)
        with QPainter(self) as painter:
            painter.setPen(
                QPen(palette.highlight(), 2) if self.hasFocus() else palette.mid().color()
            )
            painter.setBrush(palette.base())
            painter.drawRect(frame)
            lowered = "⣿" * len(self.cells)
            draw_cells(painter, corner, width, lowered, palette.mid().color(), _LOWERED)
            draw_cells(painter, corner, width, self.cells, palette.text().color())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        cell = int((event.position().x() - _MARGIN) // self.cell_width())
        if 0 <= cell < len(self.cells):
            self.pressed.emit(Key(Action.ROUTE, cell))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if action := _KEYS.get(event.key()):
            self.pressed.emit(Key(action))
        elif event.key() == Qt.Key.Key_Escape:
            self.escaped.emit()
        else:
            super().keyPressEvent(event)
