"""Choosing the pin display and its port."""

from collections.abc import Callable

from PySide6.QtWidgets import QFormLayout, QWidget

from tenji_editor.base.i18n import tr
from tenji_editor.devices.displays import displays
from tenji_editor.devices.displays.link import AUTOMATIC, is_serial
from tenji_editor.devices.transports.ports import serial_ports
from tenji_editor.ui.display.port_box import PortBox
from tenji_editor.ui.forms import Dialog, choice
from tenji_editor.ui.prompts import plain_label


class ConnectDialog(Dialog):
    def __init__(
        self, parent: QWidget, driver: str, port: str, connect: Callable[[str, str], None]
    ) -> None:
        super().__init__(
            parent,
            tr("Connect a pin display"),
            lambda: connect(self.driver.currentData(), self.port.port()),
        )
        labels = {AUTOMATIC: tr("Identify the one on this port")}
        for name in sorted(displays(), key=is_serial, reverse=True):
            labels[name] = tr(displays()[name].label)
        self.driver = choice(labels, driver)
        self._serial = is_serial(self.driver.currentData())
        self.port = PortBox(lambda: serial_ports() if self._serial else [])
        self.port.set_port(port)
        self._hint = plain_label()
        form = QFormLayout()
        form.addRow(tr("&Model:"), self.driver)
        form.addRow(tr("&Port:"), self.port)
        self.body.addLayout(form)
        self.body.addWidget(self._hint)
        self.size_in_letters(36, 12)
        self.driver.currentIndexChanged.connect(self._explain)
        self.driver.setFocus()
        self._explain()

    def _explain(self) -> None:
        if self._serial != is_serial(self.driver.currentData()):
            self._serial = not self._serial
            self.port.clear()
            self.port.refresh()
        self._hint.setText(
            tr("A screen reader must let go of the display first. USB and Bluetooth are ports too.")
            if self._serial
            else tr("Leave the port empty for the BRLTTY on this computer, or type HOST:NUMBER.")
        )
