"""The evidence and the choices for one finding, shown beside its word."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from PySide6.QtCore import QEvent, QObject, QPoint, QRect, Qt, Signal
from PySide6.QtGui import QKeyEvent, QPalette
from PySide6.QtWidgets import QFrame, QLabel, QListWidget, QVBoxLayout, QWidget

from tenji_editor.base.i18n import tr
from tenji_editor.ui.announce import announce
from tenji_editor.ui.looks import scaled
from tenji_editor.ui.prompts import plain_label

_WIDTH_IN_LETTERS = 31
_MARGIN = 6


class Choice(NamedTuple):
    text: str
    take: Callable[[], None]


class Card(QFrame):
    """The first choice always keeps the text as it is; the others are numbered from 1."""

    taken = Signal(object)
    kept_everywhere = Signal()
    escaped = Signal()

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self.setAccessibleName(tr("Finding"))
        self.setFrameStyle(QFrame.Shape.Box | QFrame.Shadow.Plain)
        self.setLineWidth(2)
        self.setForegroundRole(QPalette.ColorRole.Highlight)
        self.setAutoFillBackground(True)
        self._choices: Sequence[Choice] = ()
        self.title, self.evidence, self.warning, self._keys = (plain_label() for _ in range(4))
        self.warning.setFrameStyle(QFrame.Shape.Box | QFrame.Shadow.Plain)
        self.warning.setMargin(_MARGIN)
        self.list = QListWidget()
        self.list.setAccessibleName(tr("Choices"))
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled, False)
        self.list.installEventFilter(self)
        self.list.itemClicked.connect(lambda: self._take(self.list.currentRow()))
        column = QVBoxLayout(self)
        for widget in (self.title, self.evidence, self.warning, self.list, self._keys):
            column.addWidget(widget)
            if isinstance(widget, QLabel):
                widget.setForegroundRole(QPalette.ColorRole.WindowText)
        self.hide()

    def present(
        self,
        texts: tuple[str, str, str | None],
        choices: Sequence[Choice],
        default: int,
        *,
        can_keep_everywhere: bool,
    ) -> None:
        title, evidence, warning = texts
        self._choices = choices
        self.title.setText(title)
        self.evidence.setText(evidence)
        self.evidence.setVisible(bool(evidence))
        self.warning.setText(tr("⚠ Careful: {warning}", warning=warning) if warning else "")
        self.warning.setVisible(bool(warning))
        keys = "　".join([tr("Enter or a number: choose"), tr("Space: keep"), tr("Esc: close")])
        if can_keep_everywhere:
            keys += "\n" + tr("Shift+Enter: keep this word everywhere")
        self._keys.setText(keys)
        self.list.clear()
        self.list.addItems([f"{number}   {c.text}" for number, c in enumerate(choices)])
        self.list.setCurrentRow(default)
        self._set_fonts()
        spoken = ". ".join(filter(None, (title, evidence, self.warning.text())))
        self.list.setAccessibleDescription(spoken)
        announce(self, spoken)

    def show_beside(self, row: QRect) -> None:
        """Under the row, in global coordinates, or over it where there is no room."""
        window = self.window()
        width = min(self.fontMetrics().horizontalAdvance("あ") * _WIDTH_IN_LETTERS, window.width())
        rows = self.list.sizeHintForRow(0) * self.list.count()
        self.list.setFixedHeight(rows + 2 * self.list.frameWidth() + 2)
        self.resize(width, self.heightForWidth(width))
        corner = window.mapFromGlobal(row.bottomLeft()) + QPoint(-3 * _MARGIN, _MARGIN)
        if corner.y() + self.height() > window.height():
            corner.setY(max(0, corner.y() - row.height() - self.height() - 2 * _MARGIN))
        corner.setX(max(0, min(corner.x(), window.width() - width - _MARGIN)))
        self.move(corner)
        self.show()
        self.raise_()
        self.list.setFocus()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.KeyPress and isinstance(event, QKeyEvent):
            return self._handle(event)
        # Another program taking the focus, or the menu bar, is no reason to lose the place.
        if event.type() == QEvent.Type.FocusOut and self.window().focusWidget() is not self.list:
            self.hide()
        return False

    def _handle(self, event: QKeyEvent) -> bool:
        key = event.key()
        if key == Qt.Key.Key_Escape:
            self.escaped.emit()
        elif event.isAutoRepeat() and key not in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            pass  # a key held a little too long must not settle findings unseen
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            if event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
                self.kept_everywhere.emit()
            else:
                self._take(self.list.currentRow())
        elif key == Qt.Key.Key_Space:
            self._take(0)
        elif event.text().isdecimal():
            self._take(int(event.text()))
        else:
            return False
        return True

    def _take(self, index: int) -> None:
        if 0 <= index < len(self._choices):
            self.taken.emit(self._choices[index].take)

    def _set_fonts(self) -> None:
        for widget, scale in ((self.title, 1.15), (self.list, 1.25), (self._keys, 0.9)):
            font = scaled(self.font(), scale)
            font.setBold(widget is self.title)
            widget.setFont(font)
