"""Choosing the six keys, and finding out whether the keyboard can take them all at once."""

from PySide6.QtCore import QPointF, QSize, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QGridLayout,
    QLineEdit,
    QVBoxLayout,
    QWidget,
)

from tenji_editor.base.i18n import tr
from tenji_editor.ui.announce import announce
from tenji_editor.ui.panes.colours import Colours
from tenji_editor.ui.panes.options import USUAL_SIX_KEYS, are_six_keys
from tenji_editor.ui.prompts import plain_label
from tenji_editor.ui.window import MainWindow

_UNDER_THE_FINGERS = (2, 1, 0, 3, 4, 5)  # dots 3 2 1 4 5 6, from left to right


class KeyboardTest(QWidget):
    """Six lamps, lit while their keys are down."""

    counted = Signal(int)  # the most keys that were down together, once all are up

    def __init__(self, keys: str) -> None:
        super().__init__()
        self.keys = keys
        self._down: set[int] = set()
        self._most = 0
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAccessibleName(tr("Keyboard test: press all six keys together"))

    def sizeHint(self) -> QSize:
        return QSize(480, 96)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() not in map(ord, self.keys):
            event.ignore()
        elif not event.isAutoRepeat():
            self._down.add(event.key())
            self._most = max(self._most, len(self._down))
            self.update()

    def keyReleaseEvent(self, event: QKeyEvent) -> None:
        if event.key() in self._down and not event.isAutoRepeat():
            self._down.remove(event.key())
            if not self._down:
                self.counted.emit(self._most)
                self._most = 0
            self.update()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self._down.clear()
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, step = Colours.of(self.palette()), self.width() / 7
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setBrush(colours.paper)
            painter.setPen(QPen(colours.accent if self.hasFocus() else colours.faint, 2))
            painter.drawRoundedRect(self.rect().adjusted(1, 1, -1, -1), 6, 6)
            for place, dot in enumerate(_UNDER_THE_FINGERS):
                key, centre = (
                    self.keys[dot],
                    QPointF(step * (place + 0.8 + place // 3 * 0.4), self.height() / 2),
                )
                is_down = ord(key) in self._down
                painter.setPen(QPen(colours.quiet, 1.5))
                painter.setBrush(colours.accent if is_down else colours.band)
                painter.drawEllipse(centre, 25, 25)
                painter.setPen(colours.paper if is_down else colours.ink)
                painter.drawText(
                    self.rect().translated(centre.toPoint() - self.rect().center()),
                    Qt.AlignmentFlag.AlignCenter,
                    key,
                )


class KeyboardDialog(QDialog):
    def __init__(self, window: MainWindow) -> None:
        super().__init__(window)
        self._panes, options = window.panes, window.panes.options
        self.setWindowTitle(tr("Six keys and keyboard test"))
        self.fields = [QLineEdit(key, maxLength=1) for key in options.six_keys]
        grid = QGridLayout()
        for place, dot in enumerate(_UNDER_THE_FINGERS):
            field, label = (
                self.fields[dot],
                plain_label(tr("Dot {number}", number=dot + 1), wrap=False),
            )
            field.setAccessibleName(label.text())
            field.setAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled, False)
            field.textChanged.connect(self._check_keys)
            field.textEdited.connect(field.selectAll)  # so that the next key replaces this one
            label.setAlignment(Qt.AlignmentFlag.AlignCenter)
            field.setAlignment(Qt.AlignmentFlag.AlignCenter)
            grid.addWidget(label, 0, place)
            grid.addWidget(field, 1, place)
        self.test = KeyboardTest(options.six_keys)
        self.test.counted.connect(self._report)
        self.verdict = plain_label()
        self.verdict.setMinimumHeight(2 * self.fontMetrics().lineSpacing())
        self.one_at_a_time = QCheckBox(tr("&One key at a time: press the dots in turn, then Space"))
        self.one_at_a_time.setChecked(options.one_at_a_time)
        kinds = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(kinds.Ok | kinds.Cancel | kinds.RestoreDefaults)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        buttons.button(kinds.RestoreDefaults).clicked.connect(self._restore)
        self._ok = buttons.button(kinds.Ok)
        column = QVBoxLayout(self)
        column.setSpacing(10)
        column.addLayout(grid)
        column.addWidget(
            plain_label(tr("To test the keyboard, press all six keys together in the box below."))
        )
        for part in (self.test, self.verdict, self.one_at_a_time, buttons):
            column.addWidget(part)
        self.test.setFocus()

    def ask(self) -> None:
        if self.exec():
            self._panes.change_options(
                six_keys=self.test.keys, one_at_a_time=self.one_at_a_time.isChecked()
            )
        self.deleteLater()

    def _restore(self) -> None:
        for field, key in zip(self.fields, USUAL_SIX_KEYS, strict=True):
            field.setText(key)

    def _check_keys(self) -> None:
        keys = "".join(field.text() for field in self.fields).upper()
        usable = are_six_keys(keys)
        self._ok.setEnabled(usable)
        self.verdict.setText("" if usable else tr("Give each dot a key of its own."))
        if usable:
            self.test.keys = keys
            self.test.update()

    def _report(self, most: int) -> None:
        if most == len(self.fields):
            text = tr("This keyboard takes all six keys at once.")
        else:
            text = tr(
                "Only {count} of the six keys came through together. If you pressed them all, "
                "try other keys, or type one key at a time.",
                count=most,
            )
        self.verdict.setText(text)
        announce(self, text)
