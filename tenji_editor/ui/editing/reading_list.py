"""The list of a word's other readings, shown under the word."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QObject, QRect, Qt, Signal
from PySide6.QtGui import QFont, QKeyEvent
from PySide6.QtWidgets import (
    QApplication,
    QFrame,
    QHBoxLayout,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QVBoxLayout,
    QWidget,
)

from tenji_editor.base.i18n import tr
from tenji_editor.document.readings import Choice
from tenji_editor.ui.prompts import plain_label

_LARGER = 1.3
_LEAST_WIDTH = 400


class ReadingList(QFrame):
    """A child of the window and no popup, because input methods work badly in popups."""

    picked = Signal(int)
    typed = Signal(str)
    closed = Signal()

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setObjectName("readings")
        self.setAccessibleName(tr("Other readings"))
        self.setStyleSheet(
            "#readings { background: palette(window); border: 2px solid palette(highlight);"
            " border-radius: 6px; }"
        )
        self._title = plain_label(wrap=False)
        self.choices = QListWidget()
        self.choices.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.choices.itemClicked.connect(lambda item: self._pick(self.choices.row(item)))
        self.field = QLineEdit()
        self._prompt = plain_label(wrap=False)
        self._prompt.setBuddy(self.field)
        self._hint = plain_label(wrap=False)
        row = QHBoxLayout()
        row.addWidget(self._prompt)
        row.addWidget(self.field)
        column = QVBoxLayout(self)
        column.addWidget(self._title)
        column.addWidget(self.choices)
        column.addLayout(row)
        column.addWidget(self._hint)
        for control in (self.choices, self.field):
            control.setAccessibleName(tr("Other readings"))
            control.installEventFilter(self)
        self.hide()

    def offer(self, title: str, stem: str, rows: Sequence[tuple[str, Choice]], near: QRect) -> None:
        """`rows` have the print that each choice reads; `near` is in the parent."""
        large = QFont(QApplication.font())
        large.setPointSizeF(large.pointSizeF() * _LARGER)
        for widget in (self._title, self.choices, self.field):
            widget.setFont(large)
        self._title.setText(title)
        self._prompt.setText(tr("Type a reading for {word}:", word=stem).replace("&", "&&"))
        self.field.setAccessibleName(tr("Type a reading for {word}:", word=stem))
        self.field.clear()
        self.choices.clear()
        for number, (printed, (candidate, spacing)) in zip("①②③④⑤⑥⑦⑧⑨", rows, strict=False):
            text = f"{number}  {spacing}    （{printed}：{candidate.reading}）"
            self.choices.addItem(QListWidgetItem(text))
        self.choices.setCurrentRow(0)
        self.choices.setVisible(bool(rows))
        if rows:
            self.choices.setFixedHeight(self.choices.sizeHintForRow(0) * len(rows) + 6)
            self._hint.setText(tr("Enter or a number: choose    Tab: type    Esc: close"))
        else:
            self._hint.setText(tr("The dictionaries have no other reading.    Esc: close"))
        self._place(near, max(_LEAST_WIDTH, self.choices.sizeHintForColumn(0) + 40))
        self.show()
        self.raise_()
        (self.choices if rows else self.field).setFocus()

    def step(self, rows: int) -> None:
        if self.choices.count():
            self.choices.setCurrentRow((self.choices.currentRow() + rows) % self.choices.count())
            self.choices.setFocus()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.FocusOut and self.isVisible():
            focus = QApplication.focusWidget()
            if focus and focus.window() is self.window() and not self.isAncestorOf(focus):
                self.hide()
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress:
            return self._take_key(event, watched is self.field)
        return False

    def _take_key(self, event: QKeyEvent, in_field: bool) -> bool:
        key, keys = event.key(), Qt.Key
        if key == keys.Key_Escape:
            self._close()
        elif key in (keys.Key_Tab, keys.Key_Backtab):
            (self.choices if in_field and self.choices.count() else self.field).setFocus()
        elif key in (keys.Key_Up, keys.Key_Down):
            self.step(-1 if key == keys.Key_Up else 1)
        elif key in (keys.Key_Return, keys.Key_Enter) and not in_field:
            self._pick(self.choices.currentRow())
        elif key in (keys.Key_Return, keys.Key_Enter):
            self._close()
            if reading := self.field.text().strip():
                self.typed.emit(reading)
        elif not in_field and keys.Key_1 <= key < keys.Key_1 + self.choices.count():
            self._pick(key - keys.Key_1)
        else:
            return False
        return True

    def _pick(self, row: int) -> None:
        self._close()
        self.picked.emit(row)

    def _close(self) -> None:
        self.closed.emit()
        self.hide()

    def _place(self, near: QRect, width: int) -> None:
        room = self.window().rect()
        self.adjustSize()
        self.resize(
            min(max(width, self.sizeHint().width()), room.width()), self.sizeHint().height()
        )
        below = near.bottom() + self.height() <= room.bottom()
        top = near.bottom() + 1 if below else near.top() - self.height()
        self.move(max(0, min(near.left() - 16, room.width() - self.width() - 8)), max(0, top))
