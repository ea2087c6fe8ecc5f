"""A list of ports with their descriptions, in which any other name can be typed."""

from collections.abc import Callable

from PySide6.QtWidgets import QComboBox

from tenji_editor.devices.transports.ports import Port


class PortBox(QComboBox):
    def __init__(self, find_ports: Callable[[], list[Port]]) -> None:
        super().__init__()
        self.setEditable(True)
        self.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self._find_ports = find_ports
        self.refresh()

    def port(self) -> str:
        index = self.findText(self.currentText())
        return str(self.itemData(index)) if index >= 0 else self.currentText().strip()

    def set_port(self, name: str) -> None:
        self.setCurrentIndex(self.findData(name))
        if self.currentIndex() < 0:
            self.setEditText(name)

    def showPopup(self) -> None:
        self.refresh()  # the cable may only just have been plugged in
        super().showPopup()

    def refresh(self) -> None:
        chosen = self.port()
        self.clear()
        for port in self._find_ports():
            self.addItem(f"{port.name} — {port.description}", port.name)
        self.set_port(chosen)
