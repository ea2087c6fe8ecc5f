"""A pane with its title, its tools and its scroll bars."""

from PySide6.QtCore import QEvent, QObject, QRect
from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import (
    QGridLayout,
    QHBoxLayout,
    QLayout,
    QScrollBar,
    QSizePolicy,
    QToolButton,
    QWidget,
)

from tenji_editor.base.i18n import tr
from tenji_editor.ui.panes.colours import Colours
from tenji_editor.ui.panes.pane import Pane
from tenji_editor.ui.prompts import plain_label

_LEAST_WIDTH = 160
_HEADER_MARGINS = 30


class Frame(QWidget):
    def __init__(self, pane: Pane, across: QScrollBar | None = None) -> None:
        super().__init__()
        self._pane = pane
        name = pane.accessibleName()
        self._title = title = plain_label(name, wrap=False)
        title.setBuddy(pane)
        font = title.font()
        font.setBold(True)
        title.setFont(font)
        self.header = QWidget()
        self.header.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.tools = QHBoxLayout(self.header)
        self.tools.setContentsMargins(14, 0, 6, 0)
        self.tools.setSpacing(2)
        self.tools.setSizeConstraint(QLayout.SizeConstraint.SetNoConstraint)
        self.tools.addWidget(title)
        self.tools.addStretch()
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setHorizontalSpacing(0)
        grid.setVerticalSpacing(3)
        grid.addWidget(self.header, 0, 0, 1, 2)
        grid.addWidget(pane, 1, 0)
        grid.addWidget(pane.bar, 1, 1)
        pane.bar.setAccessibleName(tr("Scroll {name} up and down", name=name))
        if across:
            grid.addWidget(across, 2, 0)
            across.setAccessibleName(tr("Scroll {name} sideways", name=name))
        self.setMinimumWidth(_LEAST_WIDTH)
        self._fit_header()
        pane.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.FocusIn, QEvent.Type.FocusOut):
            self.update()
        return False

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.fit_tools()

    def fit_tools(self) -> None:
        """A button whose text would be cut is left out, the first ones first."""
        room = self.width() - self._title.sizeHint().width() - _HEADER_MARGINS
        for button in reversed(self.header.findChildren(QToolButton)):
            room -= button.sizeHint().width() + self.tools.spacing()
            button.setVisible(room >= 0)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.FontChange:
            self._fit_header()

    def paintEvent(self, event: QPaintEvent) -> None:
        """The rule under the title is thick and coloured while the pane takes the keys."""
        colours, focused = Colours.of(self.palette()), self._pane.hasFocus()
        weight = 3 if focused else 1
        with QPainter(self) as painter:
            rule = QRect(0, self._pane.y() - weight, self.width(), weight)
            painter.fillRect(rule, colours.accent if focused else colours.faint)

    def _fit_header(self) -> None:
        self.header.setFixedHeight(self.fontMetrics().height() + 12)
