"""The on-screen display. It mirrors a real one while that is connected."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QLabel, QPushButton, QSpinBox, QVBoxLayout, QWidget

from tenji_editor.base.i18n import tr
from tenji_editor.devices.displays.keys import Action, Key
from tenji_editor.ui.display.pins import Pins
from tenji_editor.ui.prompts import plain_label

USUAL_WIDTH = 40


class DisplayPanel(QWidget):
    pressed = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.pins = Pins()
        self.pins.pressed.connect(self.pressed)
        self.status = plain_label()
        self.cell_count = QSpinBox()
        self.cell_count.setRange(8, 80)
        self.cell_count.setValue(USUAL_WIDTH)
        self.page = QSpinBox()
        self.stop_reading = QPushButton(tr("Back to the editor"))
        self.buttons: dict[Action, QPushButton] = {}
        row = QHBoxLayout()
        for action, text in (
            (Action.PAN_LEFT, tr("Pan left")),
            (Action.PAN_RIGHT, tr("Pan right")),
            (Action.LINE_UP, tr("Line up")),
            (Action.LINE_DOWN, tr("Line down")),
        ):
            self.buttons[action] = QPushButton(text)
            self.buttons[action].clicked.connect(partial(self._press, action))
            row.addWidget(self.buttons[action])
        self._labels = {}
        for text, box in ((tr("Cells:"), self.cell_count), (tr("Page:"), self.page)):
            box.setKeyboardTracking(False)
            self._labels[box] = QLabel(text)
            self._labels[box].setBuddy(box)
            row.addWidget(self._labels[box])
            row.addWidget(box)
        row.addWidget(self.stop_reading)
        row.addWidget(self.status, 1)
        column = QVBoxLayout(self)
        column.addWidget(self.pins)
        column.addLayout(row)
        column.addStretch()
        self.show_reading(0)

    def show_connection(self, connected: bool, text: str) -> None:
        self.status.setText(text)
        for widget in (self.cell_count, self._labels[self.cell_count]):
            widget.setVisible(not connected)

    def show_reading(self, page_count: int) -> None:
        """With no pages, the display is on the editor's text."""
        for widget in (self.page, self._labels[self.page], self.stop_reading):
            widget.setVisible(page_count > 0)
        self.page.setRange(1, max(page_count, 1))
        self.page.setSuffix(f" / {page_count}")

    def show_page(self, page: int) -> None:
        self.page.blockSignals(True)
        self.page.setValue(page)
        self.page.blockSignals(False)

    def _press(self, action: Action, checked: bool = False) -> None:
        self.pressed.emit(Key(action))
