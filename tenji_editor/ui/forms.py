"""The parts that dialogs are made of."""

from collections.abc import Callable
from dataclasses import fields
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QShowEvent
from PySide6.QtWidgets import (
    QAbstractItemView,
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QHBoxLayout,
    QLineEdit,
    QPushButton,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from tenji_editor.base.errors import TenjiError
from tenji_editor.base.i18n import tr
from tenji_editor.ui import prompts


class Dialog(QDialog):
    """Fill `body`. With `on_ok` it has OK and Cancel, and stays open if that raises."""

    def __init__(
        self, parent: QWidget, title: str, on_ok: Callable[[], object] | None = None
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAccessibleName(title)
        self._on_ok = on_ok
        standard = QDialogButtonBox.StandardButton
        self.buttons = QDialogButtonBox(standard.Ok | standard.Cancel if on_ok else standard.Close)
        self.buttons.accepted.connect(self._try_to_accept)
        self.buttons.rejected.connect(self.reject)
        if close := self.buttons.button(standard.Close):
            close.setAutoDefault(False)
        self.finished.connect(self.deleteLater)
        self.body = QVBoxLayout()
        whole = QVBoxLayout(self)
        whole.addLayout(self.body, 1)
        whole.addWidget(self.buttons)

    def showEvent(self, event: QShowEvent) -> None:
        # The buttons were made first, so Qt would start on OK, at the far end of the form.
        if self.focusWidget() is None:
            control = self.nextInFocusChain()
            while control is not None and control is not self and not self._starts_form(control):
                control = control.nextInFocusChain()
            if control is not None:
                control.setFocus()
        super().showEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        # Enter on a table's row opens that row; it must not press Close as well.
        is_enter = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if not (is_enter and isinstance(self.focusWidget(), QAbstractItemView)):
            super().keyPressEvent(event)

    def attempt(self, work: Callable[[], object]) -> bool:
        try:
            work()
        except TenjiError as error:
            prompts.warn(self, str(error))
            return False
        return True

    def button(self, text: str, handler: Callable[[], object]) -> QPushButton:
        button = QPushButton(text)
        button.setAutoDefault(False)
        button.clicked.connect(lambda: self.attempt(handler))
        return button

    def size_in_letters(self, width: int, height: int) -> None:
        letter = self.fontMetrics().horizontalAdvance("あ")
        screen = self.screen().availableSize()
        self.resize(min(width * letter, screen.width()), min(height * letter, screen.height() - 60))

    def _starts_form(self, control: QWidget) -> bool:
        takes_tab = bool(control.focusPolicy() & Qt.FocusPolicy.TabFocus)
        usable = control.isEnabled() and control.isVisibleTo(self)
        return takes_tab and usable and not isinstance(control, QPushButton)

    def _try_to_accept(self) -> None:
        if self._on_ok and self.attempt(self._on_ok):
            self.accept()


class OptionsForm(QWidget):
    """A control for each field of an options dataclass, labelled from the field's metadata."""

    def __init__(self, options: Any) -> None:
        super().__init__()
        self._options = options
        self.controls: dict[str, QCheckBox | QSpinBox] = {}
        form = QFormLayout(self)
        for option in fields(options):
            label, value = tr(option.metadata["label"]), getattr(options, option.name)
            if isinstance(value, bool):
                self.controls[option.name] = box = QCheckBox(label)
                box.setChecked(value)
                form.addRow(box)
            else:
                least, most = option.metadata["range"]
                self.controls[option.name] = number(value, min(least, value), max(most, value))
                add_row(form, label, self.controls[option.name])

    def section(self) -> dict[str, Any]:
        values = {
            name: control.isChecked() if isinstance(control, QCheckBox) else control.value()
            for name, control in self.controls.items()
        }
        section: dict[str, Any] = type(self._options)(**values).to_section()
        return section


def add_row(form: QFormLayout, label: str, control: QWidget) -> None:
    control.setAccessibleName(label)
    form.addRow(label, control)


def text_row(form: QFormLayout, label: str, text: str = "") -> QLineEdit:
    line = QLineEdit(text)
    add_row(form, label, line)
    return line


def number(value: int, least: int, most: int, suffix: str = "") -> QSpinBox:
    box = QSpinBox(minimum=least, maximum=most, suffix=suffix)
    box.setValue(value)
    box.setMaximumWidth(box.fontMetrics().horizontalAdvance("あ") * 9)
    return box


def choice(labels: dict[str, str], current: str) -> QComboBox:
    box = QComboBox()
    for value, label in labels.items():
        box.addItem(label, str(value))
    box.setCurrentIndex(max(0, box.findData(str(current))))
    return box


def row_of(*widgets: QWidget) -> QHBoxLayout:
    row = QHBoxLayout()
    for widget in widgets:
        row.addWidget(widget)
    row.addStretch()
    return row
